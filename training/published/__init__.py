"""Published maps whose text is known pixel by pixel, because they were drawn with and without it."""
