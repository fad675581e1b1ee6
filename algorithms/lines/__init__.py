"""From a mask of linework to vector lines."""
