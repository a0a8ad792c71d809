"""The results as two Markdown tables: the figures, and the targets."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import median
from typing import NamedTuple

from bench import measures
from bench.servers import GATEWAY, PYTHON

# figure -> server -> its value in each round
Results = Mapping[str, Mapping[str, Sequence[float]]]


class Target(NamedTuple):
    title: str
    figure: str
    divided_by: tuple[str, str] | None
    at_least: float | None = None
    at_most: float | None = None


TARGETS = (
    Target("Resting orders, over the Python baseline", measures.RESTING, (measures.RESTING, PYTHON), at_least=2),
    Target("Mix, over the Python baseline", measures.MIX, (measures.MIX, PYTHON), at_least=1.5),
    Target("Median round trip, over the Python baseline", measures.MEDIAN, (measures.MEDIAN, PYTHON), at_most=1),
    Target("99th percentile, over the Python baseline", measures.P99, (measures.P99, PYTHON), at_most=2),
    Target("1,000,000 resting, over 100,000", measures.LARGE_BOOK, (measures.SMALL_BOOK, GATEWAY), at_least=0.8),
    Target("200 sessions, over one", measures.MANY_SESSIONS, (measures.RESTING, GATEWAY), at_least=0.8),
    Target(measures.BYTES_PER_ORDER, measures.BYTES_PER_ORDER, None, at_most=1000),
    # The shortest heartbeat interval that FIX can express is one second.
    Target(measures.SILENCE, measures.SILENCE, None, at_most=1000),
    Target(measures.HELP, measures.HELP, None, at_most=300),
    Target(measures.EXPLAIN, measures.EXPLAIN, None, at_most=300),
    Target(measures.LISTEN, measures.LISTEN, None, at_most=1000),
)


def figures_table(results: Results, servers: Sequence[str]) -> str:
    rows = [[figure, *(_cell(values, server) for server in servers)] for figure, values in results.items()]
    return _table(["Median (range) [ours over theirs]", *servers], rows)


def verdicts(results: Results) -> Iterator[tuple[Target, float, bool]]:
    """The targets whose figures were all measured."""
    for target in TARGETS:
        try:
            value = median(results[target.figure][GATEWAY])
            if target.divided_by:
                value /= median(results[target.divided_by[0]][target.divided_by[1]])
        except KeyError:
            continue
        yield target, value, (target.at_least or 0) <= value <= (target.at_most or value)


def targets_table(results: Results) -> str:
    rows = [
        [
            target.title,
            f"at least {target.at_least:,}" if target.at_least else f"at most {target.at_most:,}",
            f"{value:.3f}" if target.divided_by else f"{value:,.0f}",
            "met" if met else "missed",
        ]
        for target, value, met in verdicts(results)
    ]
    return _table(["Target", "Wanted", "Measured", "Verdict"], rows)


def _cell(values: Mapping[str, Sequence[float]], server: str) -> str:
    if server not in values:
        return ""
    rounds = values[server]
    text = f"{median(rounds):,.0f} ({min(rounds):,.0f} to {max(rounds):,.0f})"
    return text if server == GATEWAY else f"{text} [{median(values[GATEWAY]) / median(rounds):.2f}]"


def _table(heading: list[str], rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(heading, *rows, strict=True)]
    lines = [heading, ["-" * width for width in widths], *rows]
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)
