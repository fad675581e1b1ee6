"""From text pixels to labels: grouping letters, fitting baselines, and straightening for OCR."""
