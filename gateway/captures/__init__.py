"""Logs and packet captures to messages."""
