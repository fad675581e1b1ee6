"""A part of a map as pictures of its results, for the dock."""
