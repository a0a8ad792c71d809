"""Certification of a member's client."""
