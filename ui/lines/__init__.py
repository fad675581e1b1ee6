"""Mending traced lines by hand."""
