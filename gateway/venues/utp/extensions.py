"""The market models that a class can choose, and the services beside the order book."""

from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.service import Service

MODELS: dict[str, type[LitModel]] = {
    "lit": LitModel,
}

SERVICES: list[type[Service]] = []
