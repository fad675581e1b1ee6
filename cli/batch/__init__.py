"""`textsep batch`: one algorithm over any number of sheets."""
