"""One module for each set of constants or parameters that we fit or look up. Each has a `main()`."""
