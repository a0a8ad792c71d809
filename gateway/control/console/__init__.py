"""The web console: its page, and the routes under /console/ that only the page uses."""
