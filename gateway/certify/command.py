"""What `fixgw certify` does with its options."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

from msgspec.structs import replace

from gateway.captures.output import refuse_to_overwrite
from gateway.certify.from_capture import judge_capture
from gateway.certify.live import DIRECTORY, Choice, run_live, take_roles
from gateway.certify.plan import Plan
from gateway.certify.plan_file import find_cases, find_plan, read_plan, shipped_plans
from gateway.certify.progress import Setup, earlier_setup
from gateway.certify.reports import as_json, save_html, save_junit
from gateway.certify.results import Report, outcome_of
from gateway.certify.terminal import Terminal
from gateway.client.target import choose_session
from gateway.errors import UserError
from gateway.fix.dictionary.names import load_names
from gateway.scenarios.vocabulary import Vocabulary
from gateway.server.process import log_to_stderr, run, with_addresses
from gateway.settings.load import load_settings
from gateway.settings.model import Settings


@dataclass(frozen=True)
class Options:
    plan: str | None
    session: str | None
    settings: tuple[str, ...]
    only: tuple[str, ...]
    skip: tuple[str, ...]
    resume: bool
    retry: tuple[str, ...]
    capture: Path | None
    list_only: bool
    html: Path | None
    junit: Path | None
    as_json: bool
    config: Path | None
    data: Path
    host: str | None
    port: int | None
    http_port: int | None


def certify(options: Options) -> bool:
    """Whether all is well."""
    setup = _setup(options)
    settings = load_settings(Path(setup.config) if setup.config else None)
    terminal = Terminal(to_stderr=options.as_json)
    path = find_plan(setup.plan or _usual_plan(settings, setup.session, options))
    plan = read_plan(path, options.settings, Vocabulary(settings.tags), setup.settings)
    if options.list_only:
        terminal.listing(plan)
        return True
    only, skip, retry = (
        find_cases(plan, ids, flag)
        for ids, flag in ((options.only, "--case"), (options.skip, "--skip"), (options.retry, "--retry"))
    )
    refuse_to_overwrite((options.html, options.junit), (options.capture, path))
    for report_file in filter(None, (options.html, options.junit)):
        _check_writable(report_file)
    choice = Choice(only, skip, retry, options.resume or bool(retry))
    report = (
        _judge_capture(plan, settings, options, choice)
        if options.capture
        else _run(plan, settings, setup, options, choice, terminal)
    )
    terminal.summary(report, every_case=bool(options.capture))
    # A capture cannot show every required case, and --case asks for these alone.
    due = only - skip if only else {case.id for case in plan.cases if case.required and not options.capture}
    if options.as_json:
        print(as_json(report))
    if options.junit:
        save_junit(report, options.junit, due)
    if options.html:
        save_html(report, options.html, load_names(settings.tags))
    counted = [replace(case, required=case.id in due) for case in report.cases if not only or case.id in only]
    return outcome_of(counted) == "passed"


def _check_writable(path: Path) -> None:
    """Better now than after an hour's work."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=path.parent).close()
    except OSError as error:
        if not path.exists():  # such as /dev/stdout, which the option's type has checked
            raise UserError(f"{path}: cannot be written: {error.strerror}") from None


def _setup(options: Options) -> Setup:
    """What is not given again stays as it was in the run that is resumed."""
    is_resumed = (options.resume or options.retry) and not options.capture
    earlier = earlier_setup(options.data / DIRECTORY) if is_resumed else Setup()
    plan = str(Path(options.plan).absolute()) if options.plan and Path(options.plan).is_file() else options.plan
    config = str(options.config.absolute()) if options.config else earlier.config
    settings = earlier.settings | {text.partition("=")[0]: text.partition("=")[2] for text in options.settings}
    return Setup(plan or earlier.plan, options.session or earlier.session, config, settings)


def _usual_plan(settings: Settings, session: str | None, options: Options) -> str:
    """The shipped plan of the session's venue. A capture's session need not be one of ours."""
    is_foreign = options.capture is not None and session not in settings.sessions
    venue = settings.venue_of[choose_session(settings, None if is_foreign else session)]
    if venue not in shipped_plans():
        raise UserError(f"no plan is shipped for {venue}; name a file of your own with --plan")
    return venue


def _judge_capture(plan: Plan, settings: Settings, options: Options, choice: Choice) -> Report:
    assert options.capture is not None
    if choice.resume:
        raise UserError("--resume and --retry are for a live run, not for --capture")
    left_out = {
        case.id for case in plan.cases if case.id in choice.skip or (choice.only and case.id not in choice.only)
    }
    return judge_capture(plan, options.capture, options.session, Vocabulary(settings.tags), left_out)


def _run(plan: Plan, settings: Settings, setup: Setup, options: Options, choice: Choice, terminal: Terminal) -> Report:
    take_roles(plan, settings, setup.session)
    log_to_stderr("WARNING")  # That includes why a Logon was refused.
    settings = with_addresses(settings, options.host, options.port, options.http_port)
    return run(run_live(plan, settings, setup, options.data, choice, terminal))
