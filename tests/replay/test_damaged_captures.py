import random

import pytest

from gateway import resources
from gateway.scenarios.parser import read_scenarios

ODD_VALUES = [
    b"",
    b"0",
    b"-1",
    b"Y",
    b"8",
    b"NONE",
    b"9" * 30,
    b"0.000000001",
    b"1e9",
    b"\xff\x1b",
    b'"$a b#',
    b"99991231-23:59:59",
]


def spoil(lines, rng):
    lines = list(lines)
    for _ in range(rng.randint(1, 25)):
        at = rng.randrange(len(lines))
        fields = lines[at].split(b"\x01")
        place = rng.randrange(len(fields))
        match rng.randrange(6):
            case 0:
                lines.insert(rng.randrange(len(lines)), lines.pop(at))
            case 1:
                lines[at] = lines[at][: rng.randrange(len(lines[at]) + 1)]
            case 2:
                lines[at] = b"\x01".join(fields[:place] + fields[place + 1 :])
            case _:
                fields[place] = fields[place].partition(b"=")[0] + b"=" + rng.choice(ODD_VALUES)
                lines[at] = b"\x01".join(fields)
    return b"\n".join(lines)


@pytest.mark.parametrize("seed", range(20))
def test_a_mangled_log_is_still_decoded_replayed_and_written_out(fixgw, tmp_path, seed):
    text = (resources.CAPTURES / "demo.log").read_bytes()
    log, scenario, config = (tmp_path / name for name in ("log", "log.scenario", "log.toml"))
    log.write_bytes(spoil((text.replace(b"MEMBER", b"BROKER") if seed % 2 else text).splitlines(), random.Random(seed)))
    assert fixgw("decode", log, "--summary", "--dialect", "m7-6.8").exit_code == 0
    reports = (
        "--html",
        tmp_path / "page",
        "--junit",
        tmp_path / "xml",
        "--to-scenario",
        scenario,
        "--write-config",
        config,
    )
    first = fixgw("replay", log, *reports)
    assert first.exit_code in (0, 1), first.stderr
    assert len(read_scenarios(scenario)) == 1
    assert fixgw("replay", log, "--config", config).stdout.splitlines()[-1] == first.stdout.splitlines()[-1]
