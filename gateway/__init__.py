"""A FIX acceptor that answers as a real exchange does. docs/python-api.md lists what is public."""
