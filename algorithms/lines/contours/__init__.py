"""What holds for contours alone."""
