"""Training the network of `separate` on generated maps and labelled scans."""
