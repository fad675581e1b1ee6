"""What all tools share: how one is declared, and what every job does around its own work."""
