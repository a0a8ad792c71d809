"""Bytes to fields and back. Knows no venue."""
