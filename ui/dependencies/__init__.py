"""Installing the packages that QGIS lacks into the user's profile."""
