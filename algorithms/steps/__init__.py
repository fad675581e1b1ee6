"""Steps that several methods and products share."""
