"""Training the models of `tracelines`: the judge of joins, and those that tell kinds and slopes."""
