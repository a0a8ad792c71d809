"""The venues: each reads a request, checks it, applies it and reports."""
