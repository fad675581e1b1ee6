"""The `textsep` command."""
