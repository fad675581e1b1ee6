"""Single letters and signs: the one under a click, and those that look like an example."""
