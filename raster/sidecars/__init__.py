"""Georeferencing in files beside the map. Each reader raises ValueError for one that it cannot use."""
