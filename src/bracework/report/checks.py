"""Code checks in words, for the page and the terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple, get_args

from bracework.report.display import scale_of
from bracework.report.words import Words
from bracework.results import CaseResult, Check, Role


class Exceeded(NamedTuple):
    """All the places in one analysis where one check has one verdict other than a pass."""

    case: str
    analysis: str
    worst: Check
    places: int


def verdict(check: Check) -> str:
    return "pass" if check.passed else "flag" if check.flag else "fail"


def _member(check: Check) -> str:
    first = check.where.partition(" ")[0]
    return first if first in get_args(Role) else ""


def governing(checks: Iterable[Check]) -> list[tuple[Check, int]]:
    """The worst of each name and kind of member, with their number.

    Failures and flags are kept apart, and hide passes.
    """
    kinds: dict[tuple[tuple[str, str], str], list[Check]] = {}
    for check in checks:
        kinds.setdefault(((check.name, _member(check)), verdict(check)), []).append(check)
    beyond = {name for name, kind in kinds if kind != "pass"}
    shown = (same for (name, kind), same in kinds.items() if kind != "pass" or name not in beyond)
    return [(max(same, key=lambda check: check.ratio), len(same)) for same in shown]


def tally(cases: list[CaseResult]) -> Counter[str]:
    """Checks by verdict. One that several analyses of a case share counts once."""
    own = ({check for outcome in case.outcomes.values() for check in outcome.checks} for case in cases)
    return Counter(verdict(check) for checks in own for check in checks)


def exceeded(cases: list[CaseResult]) -> Iterator[Exceeded]:
    for case in cases:
        for name, outcome in case.outcomes.items():
            for worst, count in governing(check for check in outcome.checks if not check.passed):
                yield Exceeded(case.name, name, worst, count)


def note_text(check: Check, say: Words) -> str:
    text = say.term("consequence", check.note)
    return say.decimals(text) if text == check.note else text  # a load combination has no phrase


def check_text(check: Check, places: int, say: Words) -> str:
    factor, unit = scale_of(check.name, check.unit)
    demand, limit = (f"{say.number(value * factor)} {unit}".strip() for value in (check.demand, check.limit))
    where = check.where if places == 1 else say("figure.and_more", name=check.where, count=places - 1)
    text = f"{say.term('check', check.name)}, {where}"
    if check.limit:
        text += f": {say('page.against', demand=demand, limit=limit)}"
    return f"{text}{f' ({check.clause})' if check.clause else ''}. {note_text(check, say)}".strip()


def exceeded_text(each: Exceeded, say: Words) -> str:
    return f"{each.case}, {each.analysis}: {check_text(each.worst, each.places, say)}"
