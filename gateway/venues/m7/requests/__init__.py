"""Reading, checking and answering each kind of request."""
