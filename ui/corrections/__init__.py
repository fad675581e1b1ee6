"""Correcting the preview: by a click, by a polygon, and all like one."""
