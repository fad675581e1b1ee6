"""What a line stands for."""

KINDS = ("contour", "water", "grid", "other")
CONTOUR, WATER, GRID, OTHER = range(len(KINDS))
