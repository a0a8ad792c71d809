"""Why a message gets a session-level Reject: one constructor for each SessionRejectReason (373) that we give."""

from typing import NamedTuple


class Problem(NamedTuple):
    reason: int | None
    tag: int | None
    text: str


def invalid_tag(tag: int) -> Problem:
    return Problem(0, tag, f"Invalid tag number: {tag}")


def missing(tag: int) -> Problem:
    return Problem(1, tag, f"Required tag missing: {tag}")


def not_for_this_type(tag: int) -> Problem:
    return Problem(2, tag, f"Tag not defined for this message type: {tag}")


def empty(tag: int) -> Problem:
    return Problem(4, tag, f"Tag specified without a value: {tag}")


def out_of_range(tag: int, expected: str) -> Problem:
    return Problem(5, tag, f"Value is incorrect (out of range) for tag {tag}: expected {expected}")


def bad_format(tag: int, expected: str) -> Problem:
    return Problem(6, tag, f"Incorrect data format for tag {tag}: expected {expected}")


def wrong_comp_id(tag: int, expected: str) -> Problem:
    return Problem(9, tag, f"CompID problem: tag {tag} must be {expected}")


def inaccurate_time(tag: int, why: str) -> Problem:
    return Problem(10, tag, f"SendingTime accuracy problem: {why}")


def invalid_msg_type() -> Problem:
    return Problem(11, None, "Invalid MsgType")


def repeated(tag: int) -> Problem:
    return Problem(13, tag, f"Tag appears more than once: {tag}")


def out_of_order(tag: int) -> Problem:
    return Problem(14, tag, f"Tag specified out of required order: {tag}")


def wrong_group_count(tag: int) -> Problem:
    return Problem(16, tag, f"Incorrect NumInGroup count for repeating group: {tag}")


def unsupported_version(tag: int) -> Problem:
    return Problem(18, tag, f"Unsupported application version: tag {tag} must be 9 (FIX 5.0 SP2)")


def over_limit(tag: int | None, text: str) -> Problem:
    return Problem(99, tag, text)
