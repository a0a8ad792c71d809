"""What differs between the two editions of the error list, beside their codes and texts."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Rulebook:
    dialect: str
    quantity_limit: int  # a quantity must be below it
    # Static collars, the limit on collar breaches, maximum amounts, the iceberg's minimum, self-trade prevention,
    # introduction classes and the cancel-on-disconnect field all came after 2009.
    modern: bool


RULEBOOKS = {
    "2.17": Rulebook("utp-2.17", quantity_limit=50_000_000, modern=True),
    "0.7": Rulebook("utp-0.7", quantity_limit=100_000_000, modern=False),
}

ICEBERG_MINIMUM = 10_000
ICEBERG_CURRENCY = "EUR"
