"""Scores against truth, and the tables of docs/accuracy.md."""
