"""Measurements of speed and memory. They are not in the plugin zip or the wheel."""
