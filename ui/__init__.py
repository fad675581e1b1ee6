"""What users see in the QGIS window."""

from pathlib import Path

ICON = str(Path(__file__).parent / "icons" / "textsep.svg")
