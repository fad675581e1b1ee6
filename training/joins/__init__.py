"""Training the judge that joins strokes into lines."""
