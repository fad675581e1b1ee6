"""Facts about the plugin that any layer may need."""

from pathlib import Path

VERSION = "0.2.0"
ICON = str(Path(__file__).parent / "ui" / "icons" / "textsep.svg")
