"""Real scans whose lettering is labelled by strips, and the truth for each pixel that is made of those."""
