"""The checks of a request. Each raises Refusal with a cause; declaration.py and answer.py give their order."""
