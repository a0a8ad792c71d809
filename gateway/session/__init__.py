"""The FIX session state machine: no socket, no clock, no disk."""
