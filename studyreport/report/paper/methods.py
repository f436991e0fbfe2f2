"""A paper's one methods section. It names what the paper holds, and nothing else."""

from collections.abc import Iterable, Iterator, Sequence

from studyreport.designs.common.stratification import homogeneity_method
from studyreport.designs.registry import shape_of
from studyreport.document.naming import group, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.planner.statement import AdjustedFor
from studyreport.report.paper.characteristics import description_methods
from studyreport.report.paper.contents import Paper
from studyreport.report.paper.epidemic import epidemic_methods
from studyreport.report.paper.lines import (
    Analysis,
    Users,
    any_adjusted,
    columns_of,
    has_primary,
    methods_in,
    p_columns,
    tests_in,
)
from studyreport.report.paper.results_table import shared_adjustment
from studyreport.report.parts import definitions_in
from studyreport.version import __version__


def write_methods(writer: Writer, paper: Paper, further: Iterable[Method], has_e_value: bool) -> None:
    tables = paper.tables
    writer.say(*_aims(tables), *_setting(tables))
    said = [
        *description_methods(paper.study),
        *epidemic_methods(paper.study),
        *_estimates(tables),
        *_models(tables),
        *_further(tables, further),
        *_tests(tables),
    ]
    if has_e_value:
        said.append(Message("plan.paper_e_value"))
    uses_statsmodels = any(found.is_by_statsmodels for _, found in _modelled(tables))
    writer.say(*said, Message("paper.software", version=__version__, models=uses_statsmodels))


def in_brief(paper: Paper) -> list[Message]:
    """For the abstract."""
    tables = paper.tables
    column = next((each for each in columns_of(tables) if each.is_adjusted), columns_of(tables)[0])
    method = next(iter(methods_in(tables, column)), None)
    if method is None:
        return list(_aims(tables))
    is_modelled = any(method in found.modelled for _, found in _modelled(tables))
    adjustment = shared_adjustment(tables) if column.is_adjusted else None
    facts = {"is_modelled": is_modelled, "is_adjusted": column.is_adjusted, "adjustment": adjustment}
    several = len(tables) > 1 or bool(tables[0].contrasts)
    return [*_aims(tables), Message("paper.in_brief", method=method, several=several, **facts)]


def _modelled(tables: Sequence[Analysis]) -> list[tuple[Analysis, AdjustedFor]]:
    return [(each, found) for each in tables if (found := each.statement.adjustment) and found.modelled]


def _names(tables: Sequence[Analysis], side: int) -> list[str]:
    return list(dict.fromkeys(quoted(each.data.sides[side].name) for each in tables))


def _once_each(messages: Iterable[Message]) -> Iterable[Message]:
    return {(message.key, repr(message.facts)): message for message in messages}.values()


def _aims(tables: Sequence[Analysis]) -> Iterator[Message]:
    table = tables[0].table
    exposure = table.data.sides[0]
    others = [group(exposure, level) for at, level in enumerate(exposure.levels) if at != exposure.focus]
    outcomes = _names(tables, 1)
    yield Message("paper.design", exposures=_names(tables, 0), others=others, is_one=has_primary(tables))
    yield Message("paper.outcomes", outcomes=outcomes, secondary=outcomes[1:], ranked=bool(table.rank))


def _setting(tables: Sequence[Analysis]) -> Iterator[Message]:
    accounts = [rows for each in tables if (rows := each.table.accounting)]
    rows = accounts[0]
    if rows.conditions:
        yield Message("paper.eligible", conditions=rows.conditions)
    said = (message for each in accounts for message in definitions_in(each))
    yield from {message.facts["name"]: message for message in said}.values()
    if any(each.table.accounting and each.table.accounting.excluded for each in tables):
        yield Message("paper.complete", adjusted=any_adjusted(tables))


def _with_exceptions(users: Users, kind: str, is_modelled: bool = False) -> Message:
    usual, *others = users
    exceptions = []
    for method in (each for each in others if kind == "test" or each.variant != usual.variant):
        is_within_a_table = set(users[method]) & set(users[usual])
        titles = [] if is_within_a_table else list(map(quoted, users[method]))
        is_other = method.wording != usual.wording
        exceptions.append(Message(f"paper.{kind}_for", method=method, titles=titles, is_other=is_other))
    return Message(f"paper.{kind}", method=usual, exceptions=exceptions, is_modelled=is_modelled)


def _estimates(tables: Sequence[Analysis]) -> Iterator[Message]:
    modelled = {method for _, found in _modelled(tables) for method in found.modelled}
    facts = {"adjustment": shared_adjustment(tables), "crude": any_adjusted(tables)}
    for key, is_adjusted in (("paper.measures", False), ("paper.adjusted", True)):
        used = [methods_in(tables, column) for column in columns_of(tables) if column.is_adjusted == is_adjusted]
        if measures := [_with_exceptions(users, "measure", next(iter(users)) in modelled) for users in used if users]:
            yield Message(key, measures=measures, **facts)


def _models(tables: Sequence[Analysis]) -> Iterator[Message]:
    failed: dict[tuple[str, ...], list[str]] = {}
    linear: dict[str, None] = {}
    for each, found in _modelled(tables):
        if found.is_made:
            linear |= dict.fromkeys(found.linear)
        else:
            failed.setdefault(found.names, []).append(quoted(each.table.title))
    for names, titles in failed.items():
        yield Message("paper.unfitted", names=list(map(quoted, names)), titles=titles if len(tables) > 1 else [])
    if linear:
        yield Message("paper.linear", names=list(map(quoted, linear)))


def _further(tables: Sequence[Analysis], further: Iterable[Method]) -> Iterator[Message]:
    named = {method for column in columns_of(tables) for method in methods_in(tables, column)}
    if rest := [method for method in dict.fromkeys(further) if method not in named]:
        yield Message("paper.also", measures=[Message("plan.paper_measure", method=method) for method in rest])


def _tests(tables: Sequence[Analysis]) -> Iterator[Message]:
    at_margins = {found.position: each for each in tables if (found := each.statement.boundary)}
    for each in at_margins.values():
        yield from shape_of(each.table).in_paper.methods(each)
    if plain := [each for each in tables if each.statement.tested_by and not each.statement.boundary]:
        used = [(kind, users) for kind in p_columns(tables) if (users := tests_in(plain, kind))]
        each_kind = [
            Message("paper.tests_of", is_adjusted=kind, both=len(used) > 1, tests=_with_exceptions(users, "test"))
            for kind, users in used
        ]
        tests = Message("paper.all_tests", kinds=each_kind)
        yield Message("paper.tests", tests=tests, sides=_sides(plain), other=bool(at_margins))
    checks = (homogeneity_method(each) for each in tables if each.statement.adjustment and each.strata)
    if methods := list(dict.fromkeys(filter(None, checks))):
        yield Message("paper.homogeneity", methods=methods)
    yield from _once_each(message for each in tables for message in each.plan.postscript)
    if len(tables) > 1 or tables[0].contrasts or tables[0].statement.interactions:
        shown = (method for column in columns_of(tables) for method in methods_in(tables, column))
        yield Message("paper.multiplicity", simultaneous=any(method.is_simultaneous for method in shown))


def _sides(tables: Sequence[Analysis]) -> str:
    found = {each.statement.evidence.is_one_sided for each in tables if each.statement.evidence}
    if len(found) > 1:
        return "both"
    return "one" if found.pop() else "two"
