"""A fund order goes from a member that is linked to the fund to the fund's agent."""

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case

# By the fund's `settles_in`: the member's key that must be filled, and the cause if it is not.
_CODES = {
    "eses": ("eses_code", "eses_code_missing"),
    "fundsettle": ("fundsettle_code", "fundsettle_code_missing"),
    "agent": ("settlement_agent", "settlement_agent_code_missing"),
}


def check_fund_parties(case: Case, counterparty: str) -> None:
    members, agent = case.rules.config.members, case.instrument.agent
    investor, other = (counterparty, case.member) if case.member == agent else (case.member, counterparty)
    if other != agent:
        raise Refusal("counterparty_not_fund_agent", symbol=case.symbol, agent=agent, member=other)
    if investor not in members or case.symbol not in members[investor].funds:
        raise Refusal("member_not_linked_to_fund", member=investor, symbol=case.symbol)
    key, cause = _CODES[case.instrument.settles_in]
    for member in (investor, other):
        if not getattr(members[member], key):
            raise Refusal(cause, member=member, symbol=case.symbol)
