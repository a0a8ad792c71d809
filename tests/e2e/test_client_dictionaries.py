"""What a client's own dictionary must be for each kind of session."""

PLAIN_SESSIONS = ["STOCK42", "PLAIN", "STOCK50"]
ORDER = "35=D|21=1|55=ACME|38=100|40=2|60=20240102-10:00:00|47=1"


def test_the_fix_dialect_passes_the_dictionaries_that_quickfix_ships(trading, tmp_path):
    requests = [
        f"{ORDER}|11=A|54=1|44=49.005",
        f"{ORDER}|11=B|54=Z|44=50",
        f"{ORDER}|11=C|54=1|44=49".replace("ACME", "NOSUCH"),
        f"{ORDER}|11=D|54=1|44=49",
        "35=G|11=E|41=D|55=ACME|54=1|38=100|40=2|44=49.005",
        "35=G|11=F|41=D|55=ACME|54=1|38=200|40=2|44=50",
        "35=F|11=G|41=NOBODY|55=ACME|54=1",
        f"{ORDER}|11=H|54=2|44=50",
        "35=F|11=I|41=F|55=ACME|54=1",
    ]
    with trading(tmp_path, PLAIN_SESSIONS, stock=True) as (_, client):
        for session in PLAIN_SESSIONS:
            own = [each.replace("|11=", f"|11={session}").replace("|41=", f"|41={session}") for each in requests]
            reports = [report for request in own for report in client.ask(session, request)]
            assert [report[35] for report in reports].count("9") == 2
            assert [report[39] for report in reports[:4]] == ["8", "8", "8", "0"]
            assert reports[2][103] == "1"  # Unknown symbol
            assert {"1", "2"} <= {report[39] for report in reports}
            assert (reports[-1][150], reports[-1][14]) == ("4", "100")


def test_renumbered_tags_work_in_both_directions(trading, tmp_path):
    tags = "[tags]\nErrorCode = 6001\nFreeText = 6002\n"
    with trading(tmp_path, ["MEMBER1"], toml=tags) as (_, client):
        (reject,) = client.ask("MEMBER1", f"{ORDER}|11=A|54=1|44=49.005")
        assert (reject[6001], reject.get(9955)) == ("20380", None)
        (too_long,) = client.ask("MEMBER1", f"{ORDER}|11=B|54=1|44=49|6002={'x' * 19}")
        assert too_long[150] == "8"
