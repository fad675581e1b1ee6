"""The Processing dialog that runs a tool on the whole map."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from qgis import processing


def open_dialog(tool_id: str, parameters: dict[str, Any]) -> Any:
    dialog = processing.createAlgorithmDialog(f"textsep:{tool_id}", parameters)
    # A running task uses what the dialog's Python half holds, even after the dialog is closed or the plugin is gone.
    # Held by a property, that half lives until QGIS deletes the dialog.
    dialog.setProperty("textsepDialog", SimpleNamespace(dialog=dialog))
    dialog.show()
    return dialog
