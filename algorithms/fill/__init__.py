"""Painting the map back where its lettering was."""
