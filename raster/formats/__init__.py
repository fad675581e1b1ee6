"""From what a user names to a picture that GDAL can read, and what GDAL does not say of it."""
