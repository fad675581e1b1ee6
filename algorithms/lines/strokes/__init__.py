"""From a tile's graphics to the strokes that lines are made of."""
