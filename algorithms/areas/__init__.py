"""Parcels, blocks and buildings: the areas that a plan's lines and fills bound."""
