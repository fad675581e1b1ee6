"""Features: placing them on the map, and reading and writing their files."""
