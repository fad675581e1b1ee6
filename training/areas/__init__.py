"""Generated plans, and the network of `traceareas` that learns from them."""
