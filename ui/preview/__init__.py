"""The preview on the canvas."""
