"""The Processing provider: each tool as a QGIS algorithm."""
