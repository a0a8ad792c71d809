"""The checks of a request. Each raises RefusedError with a cause; declaration.py and answer.py give their order."""
