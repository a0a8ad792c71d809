"""Replays a capture and compares the answers."""
