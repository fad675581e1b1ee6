"""Paths and skeletons, whatever they show."""
