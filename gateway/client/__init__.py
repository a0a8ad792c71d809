"""Our own FIX and control clients, for the command-line tools."""
