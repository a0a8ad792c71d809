"""The market models that a class can choose, and the services beside the order book."""

from gateway.venues.utp.dark.model import DarkModel
from gateway.venues.utp.dark.service import DarkService
from gateway.venues.utp.lit import LitModel
from gateway.venues.utp.primary import PrimaryModel, PrimaryService
from gateway.venues.utp.quotes.price_input import PriceInputs
from gateway.venues.utp.quotes.service import Warrants
from gateway.venues.utp.quotes.size_requests import SizeRequests
from gateway.venues.utp.quotes.warrants import WarrantModel
from gateway.venues.utp.retail import RetailModel, RetailService
from gateway.venues.utp.service import Service
from gateway.venues.utp.smartpool.model import SmartPoolModel
from gateway.venues.utp.smartpool.routing import RoutingModel
from gateway.venues.utp.smartpool.service import SmartPoolService

MODELS: dict[str, type[LitModel]] = {
    "lit": LitModel,
    "warrant": WarrantModel,
    "dark": DarkModel,
    "smartpool": SmartPoolModel,
    "routing": RoutingModel,
    "retail": RetailModel,
    "primary": PrimaryModel,
}

SERVICES: list[type[Service]] = [
    Warrants,
    PriceInputs,
    SizeRequests,
    DarkService,
    SmartPoolService,
    RetailService,
    PrimaryService,
]
