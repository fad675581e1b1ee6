"""Extracting labels and proofreading them."""
