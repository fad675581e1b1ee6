"""Training the judge that groups glyphs into labels."""
