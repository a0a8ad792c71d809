"""Logging in and out, the action on a lost connection, and an administrator's message to the market."""

from contextlib import suppress

from gateway.venues.contract import Member
from gateway.venues.m7 import tags
from gateway.venues.m7.config import DisconnectAction
from gateway.venues.m7.engine import Engine
from gateway.venues.m7.logins import Login, Loss
from gateway.venues.m7.market import Market
from gateway.venues.m7.news import About
from gateway.venues.m7.reference import Trader
from gateway.venues.m7.requests.rejects import user_answer
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

_LOG_IN, _LOG_OUT = "1", "2"
_ACTIONS: dict[str, DisconnectAction] = {"N": "none", "T": "trader", "G": "groups"}
_KEY_ENDINGS = {"none": "no_action", "trader": "deactivate_myorders", "groups": "deactivate_bgorders"}


def connected(market: Market, member: Member, now: int) -> None:
    """If the trader may not log in, each of the session's requests will say why."""
    with suppress(Refusal):
        log_in(market, member, now)


def log_in(market: Market, member: Member, now: int, action: DisconnectAction | None = None) -> None:
    trader = market.reference.traders[member.options.trader]
    market.logins.check_access(trader, member.name)
    if market.switches.stopped("trader", trader.name):
        raise Refusal("user_is_suspended", trader=trader.name)
    market.logins.set_left(member.name, False)
    if market.host.is_logged_on(member.name):
        is_new = trader.name not in market.logins.by_trader
        market.logins.add(trader, Login(member.name, now, action or member.options.on_disconnect))
        if is_new:
            _tell_login(market, trader)


def disconnected(market: Market, engine: Engine, member: Member, lost: bool, now: int) -> None:
    trader = market.reference.traders[member.options.trader]
    market.logins.set_left(member.name, False)
    login = market.logins.remove(trader, member.name)
    if login is None:
        return
    if not lost:
        market.news.tell("logout", About(trader.groups), user=trader.name)
        return
    action = login.on_disconnect
    market.logins.losses.put(trader.name, Loss(now, action))
    key = f"logout_action_{_KEY_ENDINGS[action]}"
    market.news.tell(key, About(trader.groups), user=trader.name, text=_group_codes(market, trader))
    if action != "none":
        groups = trader.groups if action == "groups" else ()
        orders = [
            order
            for order in market.orders.of(trader.groups, member.name)
            if order.trader == trader.name or order.session == member.name or order.group in groups
        ]
        engine.hibernate_all(orders, now, "Connection loss.")


def user_request(request: Request) -> None:
    """UserRequest: an explicit login, which can choose the disconnect action, or a logout."""
    market, user, session = request.market, request.user, request.member.name
    request.identifier(tags.USER_REQUEST_ID, "UserRequestID")
    kind, name = request.text(tags.USER_REQUEST_TYPE), request.text(tags.USERNAME) or user.name
    if kind == _LOG_IN:
        if market.reference.trader(name) is not user:
            raise Refusal("access_denied")
        log_in(market, request.member, request.now, _disconnect_action(request))
    elif kind == _LOG_OUT:
        if name != user.name:
            raise Refusal("trader_is_not_allowed_to_logout_other_traders_session")
        disconnected(market, request.engine, request.member, False, request.now)
        market.logins.set_left(session, True)
    else:
        raise unsupported(f"UserRequestType={kind}", "LoginReq")
    request.answer("BF", *user_answer(request), (926, kind))


def supervisor_message(request: Request) -> None:
    if not request.user.is_admin:
        raise Refusal("user_has_no_admin_role", trader=request.user.name)
    text = request.text(tags.HEADLINE)
    if not text:
        raise invalid("Headline (148) is missing")
    broadcast(request.market, text, None, request.user.name)


def broadcast(market: Market, text: str, market_area: str | None, sender: str) -> None:
    audience = "PUBLIC" if market_area is None else "MARKET_AREA"
    market.news.tell_audience("supervisor_message", audience, About(market_areas=(market_area or "",)), text=text)
    market.news.tell("x_supervisor_message_private", user=sender)


def _disconnect_action(request: Request) -> DisconnectAction:
    code = request.fields.get(tags.DISCONNECT_ACTION)
    if code is not None and code not in _ACTIONS:
        raise invalid("DisconnectAction is none of N, T and G")
    action: DisconnectAction = request.member.options.on_disconnect if code is None else _ACTIONS[code]
    if request.user.is_admin and action != "none":
        raise Refusal("access_denied_bad_disconnect_action")
    return action


def _tell_login(market: Market, trader: Trader) -> None:
    market.news.tell("Login", About(trader.groups), member=trader.member, user=trader.name, area=trader.default_area)
    loss = market.logins.losses.get(trader.name)
    if loss is not None:
        market.logins.losses.delete(trader.name)
        key = "connection_loss_admin" if trader.is_admin else f"connection_loss_{_KEY_ENDINGS[loss.action]}"
        values = {"time": market.calendar.spoken(loss.time), "text": _group_codes(market, trader)}
        market.news.tell(key, About(trader=trader.name), **values)


def _group_codes(market: Market, trader: Trader) -> str:
    return ", ".join(market.reference.groups[group].eic for group in trader.groups)
