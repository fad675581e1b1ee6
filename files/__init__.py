"""Files of any kind: their names, scratch folders, and the staging of outputs."""
