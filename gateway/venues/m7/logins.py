"""Which session each trader is logged in on. A FIX logon logs its trader in, unless M7 would not let them."""

import msgspec

from gateway.fix.timestamps import MILLISECOND
from gateway.venues.contract import Host
from gateway.venues.m7.config import DisconnectAction
from gateway.venues.m7.reference import Trader
from gateway.venues.refusal import Refusal


class Login(msgspec.Struct, array_like=True):
    session: str
    since: int
    on_disconnect: DisconnectAction


class Loss(msgspec.Struct, array_like=True):
    """A lost connection that the trader has yet to be told of."""

    time: int
    action: DisconnectAction


class Logins:
    def __init__(self, host: Host) -> None:
        self._shelf = host.shelf("logins", Login)
        self._left_shelf = host.shelf("logged_out", bool)
        self.losses = host.shelf("connection_losses", Loss)
        self.by_trader: dict[str, Login] = {}
        for trader, login in list(self._shelf.items()):
            member = host.members.get(login.session)
            if member is not None and member.options.trader == trader:
                self.by_trader[trader] = login
            else:
                self._shelf.delete(trader)
        self._left = {session for session, _ in self._left_shelf.items()}

    def check_access(self, trader: Trader, session: str) -> None:
        if trader.config.deleted:
            raise Refusal("user_is_deleted")
        if not trader.config.api_access:
            raise Refusal("public_api_available_only_for_role_user_or_role_trade_broadcast")
        login = self.by_trader.get(trader.name)
        if login is not None and login.session != session:
            raise Refusal("trader_already_logged_in", trader=trader.name, since=login.since // MILLISECOND)

    def has_left(self, session: str) -> bool:
        """Whether the trader has logged out of M7 and kept the FIX session."""
        return session in self._left

    def set_left(self, session: str, left: bool) -> None:
        if left:
            self._left.add(session)
            self._left_shelf.put(session, True)
        elif session in self._left:
            self._left.remove(session)
            self._left_shelf.delete(session)

    def add(self, trader: Trader, login: Login) -> None:
        self.by_trader[trader.name] = login
        self._shelf.put(trader.name, login)

    def remove(self, trader: Trader, session: str) -> Login | None:
        login = self.by_trader.get(trader.name)
        if login is None or login.session != session:
            return None
        self._shelf.delete(trader.name)
        return self.by_trader.pop(trader.name)
