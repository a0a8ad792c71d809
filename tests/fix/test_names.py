import pytest

from gateway.errors import UserError
from gateway.fix.dictionary.names import load_names


@pytest.mark.parametrize(
    ("name", "tag"),
    [("Price", 44), ("clordid", 11), ("cl_ord_id", 11), ("LastShares", 32), ("LastQty", 32), ("55", 55), ("No", None)],
)
def test_a_field_is_found_by_any_of_its_names(name, tag):
    assert load_names().tag(name) == tag


def test_a_misspelt_name_gets_the_nearest():
    with pytest.raises(UserError, match="did you mean OrderQty"):
        load_names().require_tag("OrdrQty")


@pytest.mark.parametrize(
    ("tag", "text", "value"),
    [(54, "buy", "1"), (54, "1", "1"), (40, "Stop Limit", "4"), (35, "NewOrderSingle", "D"), (55, "buy", "buy")],
)
def test_a_value_may_be_given_by_name(tag, text, value):
    assert load_names().value(tag, text) == value


def test_names_follow_a_renumbering():
    names = load_names({"ErrorCode": 6001})
    assert (names.tag("ErrorCode"), names.label(6001), names.label(9955)) == (6001, "ErrorCode (6001)", "tag 9955")
