"""The market models that a class can choose, and the services beside the order book."""

from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.quotes.price_input import PriceInputs
from gateway.venues.utp.quotes.service import Warrants
from gateway.venues.utp.quotes.size_requests import SizeRequests
from gateway.venues.utp.quotes.warrants import WarrantModel
from gateway.venues.utp.service import Service

MODELS: dict[str, type[LitModel]] = {
    "lit": LitModel,
    "warrant": WarrantModel,
}

SERVICES: list[type[Service]] = [
    Warrants,
    PriceInputs,
    SizeRequests,
]
