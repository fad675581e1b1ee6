"""Correcting a layer of areas by hand."""
