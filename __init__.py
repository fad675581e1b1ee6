"""textsep separates the lettering of a raster map from its graphics.

Importing this package loads neither QGIS nor anything heavy.
"""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

# When QGIS turns a plugin off, it forgets only some of its modules. The rest would mix with those of this import.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]

from .about import VERSION  # noqa: E402
from .errors import Cancelled, TextsepError  # noqa: E402
from .feedback import Feedback  # noqa: E402

if TYPE_CHECKING:
    from .api import run, separate_array, separate_file

__version__ = VERSION
__all__ = ["Cancelled", "Feedback", "TextsepError", "run", "separate_array", "separate_file"]


def classFactory(iface: Any) -> Any:
    """QGIS's entry point; `iface` is None under qgis_process."""
    from .plugin import Plugin

    return Plugin(iface)


def __getattr__(name: str) -> Any:
    if name in __all__:
        from . import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
