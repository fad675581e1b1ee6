"""Joining strokes into whole lines: through crossings, across labels, and from dash to dash."""
