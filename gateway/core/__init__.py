"""The deterministic core that live traffic, scenarios and replay all drive."""
