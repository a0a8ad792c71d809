"""Acceptors that check nothing and only acknowledge."""
