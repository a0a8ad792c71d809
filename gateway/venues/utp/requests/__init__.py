"""One module for each type of request."""
