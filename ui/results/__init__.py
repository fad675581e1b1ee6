"""From the dock's Run to layers in the project."""
