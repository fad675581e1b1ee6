"""A sheet's inks, and which of them each line and pixel is in."""
