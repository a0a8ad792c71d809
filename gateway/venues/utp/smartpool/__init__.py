"""SmartPool, a book that trades at a lit book's midpoint, and the routing of lit orders to it."""
