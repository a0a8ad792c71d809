"""Listeners, the QuickFIX adapter and their wiring."""
