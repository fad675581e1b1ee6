"""Reading a straight strip of text with a neural recogniser, freely or against a list of names."""
