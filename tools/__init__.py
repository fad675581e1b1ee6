"""One file-in, files-out job for each algorithm id. Declarations import nothing heavy."""
