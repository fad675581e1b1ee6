"""Files in, files out: reading any raster, tiling, and writing on the source's grid."""
