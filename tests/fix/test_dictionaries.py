import re

import pytest

from gateway.errors import SettingError, UserError
from gateway.fix.dictionary.fragments import custom_fields, renumbering
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.read_xml import read_xml
from gateway.fix.dictionary.standard import VERSIONS, standard_dictionary
from gateway.fix.dictionary.write_xml import file_name, interface_files
from gateway.resources import DICTIONARIES
from tests.support.quickfix_client import stock_dictionaries

SMALL = """<?xml version="1.0" encoding="ISO-8859-1"?>
<fix major="4" minor="2">
 <header><field name="MsgType" required="Y"/></header><trailer/>
 <messages><message name="Order" msgtype="D" msgcat="app"><component name="Block" required="Y"/></message></messages>
 <components><component name="Block"><field name="Side" required="Y"/></component></components>
 <fields>
  <field number="35" name="MsgType" type="STRING"/>
  <field number="54" name="Side" type="CHAR"><value enum="1" description="BUY"/></field>
 </fields>
</fix>
"""


def shape(layout):
    groups = {tag: shape(inner) for tag, inner in layout.groups.items()}
    return list(layout.positions), sorted(layout.required), groups


def test_the_committed_xml_is_up_to_date():
    stale = [name for name, text in interface_files().items() if (DICTIONARIES / name).read_text("utf-8") != text]
    assert not stale, "run tools/write_dictionaries.py"


@pytest.mark.parametrize("version", VERSIONS)
def test_written_xml_reads_back_as_the_same_dictionary(version, tmp_path):
    path = tmp_path / "written.xml"
    path.write_text(interface_files()[file_name(version)], "utf-8")
    ours, read = interface_dictionary(version), read_xml(path)
    assert set(read.messages) == set(ours.messages)
    for msg_type in ours.messages:
        assert shape(read.layout(msg_type)) == shape(ours.layout(msg_type)), msg_type


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
def test_our_standard_agrees_with_the_dictionary_that_quickfix_ships(version):
    path = stock_dictionaries() / file_name(version)
    ours, stock = standard_dictionary(version), read_xml(path)
    assert {key: shape(ours.layout(key)) for key in ours.messages} == {
        key: shape(stock.layout(key)) for key in stock.messages
    }
    assert {tag: (each.type, set(each.values)) for tag, each in ours.fields.items()} == {
        tag: (each.type, set(each.values)) for tag, each in stock.fields.items()
    }


@pytest.mark.parametrize("version", VERSIONS)
def test_the_interface_allows_whatever_the_standard_does(version):
    standard, ours = standard_dictionary(version), interface_dictionary(version)
    for msg_type in standard.messages:
        before, after = standard.layout(msg_type), ours.layout(msg_type)
        assert set(before.positions) <= set(after.positions), msg_type
        assert set(after.required) <= set(before.required), msg_type
    for tag, field in standard.fields.items():
        if tag != 35 and ours.fields[tag].values:
            assert field.values and set(field.values) <= set(ours.fields[tag].values), field.name


@pytest.mark.parametrize("version", VERSIONS)
def test_field_and_message_names_are_unique_identifiers(version):
    dictionary = interface_dictionary(version)
    for named in (dictionary.fields, dictionary.messages):
        names = [each.name for each in named.values()]
        assert len(set(names)) == len(names)
        assert all(re.fullmatch(r"[A-Za-z]\w*", name) for name in names)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_renumbered_field_moves_in_every_message(version):
    moved = interface_dictionary(version, {"errorcode": 6001})
    assert moved.fields[6001].name == "ErrorCode"
    assert 9955 not in moved.fields
    assert all(6001 in moved.layout(msg_type).positions for msg_type in "89")


def test_two_fields_may_swap_numbers():
    assert renumbering({"ErrorCode": 9930, "ConfirmFlag": 9955}) == {9955: 9930, 9930: 9955}


@pytest.mark.parametrize(
    ("tags", "problem"),
    [
        ({"Price": 6001}, "expected one of our own fields"),
        ({"ErrorCode": 44}, "44 is FIX's own Price"),
        ({"ErrorCode": 9930}, "9930 is taken by ConfirmFlag"),
        ({"ErrorCode": 6001, "ConfirmFlag": 6001}, "6001 is taken by"),
        ({"ErrorCode": 0}, "expected a tag from 1"),
    ],
)
def test_a_bad_renumbering_names_the_key(tags, problem):
    with pytest.raises(SettingError, match=problem) as caught:
        renumbering(tags)
    assert caught.value.key[0] == "tags"


def test_the_fixed_tags_have_their_numbers():
    numbers = {name: field.tag for name, field in custom_fields().items()}
    fixed = {"ErrorCode": 9955, "ClassID": 9945, "ConfirmFlag": 9930, "FreeText": 9952, "ExpireTimeFlag": 7001}
    assert {name: numbers.get(name) for name in fixed} == fixed


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_xml_reads_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "small.xml"
    path.write_text(SMALL, encoding, newline=newline)
    dictionary = read_xml(path)
    assert (dictionary.version, dictionary.layout("D").required) == ("FIX.4.2", [54])


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("</fix>", "", "no element found"),
        ('<field name="Side" required="Y"/>', '<field name="Sight"/>', "field Sight is used but not defined"),
        ('<field name="Side" required="Y"/>', '<component name="Block"/>', "contain themselves"),
        ('number="54"', 'number="five"', "the number of field Side"),
        ("<fix ", '<!DOCTYPE fix [<!ENTITY a "b">]><fix ', "entity declarations"),
    ],
)
def test_bad_xml_names_the_file_and_the_fault(tmp_path, old, new, problem):
    path = tmp_path / "bad.xml"
    path.write_text(SMALL.replace(old, new))
    with pytest.raises(UserError, match=f"bad.xml: .*{problem}"):
        read_xml(path)
