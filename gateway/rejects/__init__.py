"""Causes, catalogues, dialects and translation."""
