"""A second book beside the lit one. Dark orders, SmartPool and the retail matching facility are built on it."""
