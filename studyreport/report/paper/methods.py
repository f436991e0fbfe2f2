"""A paper's one methods section. It names what the paper holds, and nothing else."""

from collections.abc import Iterable, Sequence

from studyreport.designs.additions.adjustment import adjusted_for, has_fit
from studyreport.designs.additions.margin import margin_facts
from studyreport.designs.common.stratification import homogeneity_method
from studyreport.document.naming import group, quoted
from studyreport.document.writer import Writer
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.methods.regression import METHODS as MODELLED
from studyreport.methods.regression import covariates_of
from studyreport.report.paper.lines import Analysis, columns_of, has_primary, is_adjusted, methods_in, test_of, tests_in
from studyreport.report.paper.participants import description_methods
from studyreport.report.paper.results_table import shared_adjustment
from studyreport.version import __version__


def _with_exceptions(users: dict[Method, list[str]], kind: str) -> Message:
    usual, *others = users
    exceptions = [
        Message(
            f"paper.{kind}_for",
            method=m,
            titles=[] if set(users[m]) & set(users[usual]) else list(map(quoted, users[m])),
            is_other=m.wording != usual.wording,
        )
        for m in others
    ]
    return Message(f"paper.{kind}", method=usual, exceptions=exceptions, is_modelled=usual in MODELLED)


def _setting(tables: Sequence[Analysis]) -> list[Message]:
    table, rows = tables[0].table, tables[0].table.accounting
    assert rows
    exposures, outcomes = (list(dict.fromkeys(quoted(t.data.sides[side].name) for t in tables)) for side in (0, 1))
    exposure = table.data.sides[0]
    others = [group(exposure, level) for at, level in enumerate(exposure.levels) if at != exposure.focus]
    said = [Message("paper.design", exposures=exposures, others=others, is_one=has_primary(tables))]
    said.append(Message("paper.outcomes", outcomes=outcomes, secondary=outcomes[1:], ranked=bool(table.rank)))
    said += [Message("paper.eligible", conditions=rows.conditions)] * bool(rows.conditions)
    said += [Message("paper.definition", name=name, rule=rule) for name, rule in rows.definitions]
    lacks = any(each.table.accounting and each.table.accounting.excluded for each in tables)
    return said + [Message("paper.complete", adjusted=any(map(is_adjusted, tables)))] * lacks


def _statistics(tables: Sequence[Analysis], also: Iterable[Method]) -> list[Message]:
    first, columns = tables[0], columns_of(tables)
    said, named = description_methods(first.table), set[Method]()
    for adjusted in (False, True):
        found = [users for c in columns if c.is_adjusted == adjusted and (users := methods_in(tables, c))]
        named.update(method for users in found for method in users)
        if found:
            measures = [_with_exceptions(users, "measure") for users in found]
            facts: dict[str, object] = {
                "adjustment": shared_adjustment(tables),
                "crude": any(map(is_adjusted, tables)),
            }
            said.append(Message("paper.adjusted" if adjusted else "paper.measures", measures=measures, **facts))
    failed: dict[tuple[str, ...], list[str]] = {}
    for each in (each for each in tables if each.table.covariates and not has_fit(each.table)):
        failed.setdefault(tuple(adjusted_for(each.table)), []).append(quoted(each.table.title))
    said += [Message("paper.unfitted", names=key, titles=own * (len(tables) > 1)) for key, own in failed.items()]
    models = [covariates_of(each.table) for each in tables if has_fit(each.table)]
    if numbers := list(dict.fromkeys(quoted(t.name) for model in models for t in model.terms if not t.levels)):
        said.append(Message("paper.linear", names=numbers))
    if rest := [Message("plan.paper_measure", method=method) for method in dict.fromkeys(also) if method not in named]:
        said.append(Message("paper.also", measures=rest))
    margins = {each.table.margin: each.table for each in tables if each.table.margin}
    said += [Message("margin.paragraph", **margin_facts(table)) for table in margins.values()]
    plain = [each for each in tables if not each.table.margin and test_of(each)]
    if plain:
        sides = {each.test(method.id).is_one_sided for each in plain if (method := test_of(each))}
        facts = {
            "sides": "both" if len(sides) > 1 else "one" if sides.pop() else "two",
            "other": bool(margins),
        }
        said.append(Message("paper.tests", tests=_with_exceptions(tests_in(plain), "test"), **facts))
    checks = {method: None for each in tables if is_adjusted(each) and (method := homogeneity_method(each))}
    said += [Message("paper.homogeneity", methods=list(checks))] * bool(checks)
    said += {repr(message): message for each in tables for message in each.plan.postscript}.values()
    is_many = len(tables) > 1 or bool(first.contrasts or first.subgroups)
    return said + [Message("paper.multiplicity")] * is_many


def write_methods(writer: Writer, tables: Sequence[Analysis], also: Iterable[Method], has_e_value: bool) -> None:
    """`also` are the methods that stand in the text, or in a table of further results."""
    writer.say(*_setting(tables))
    software = Message("paper.software", version=__version__, models=any(each.table.covariates for each in tables))
    writer.say(*_statistics(tables, also), *["plan.paper_e_value"] * has_e_value, software)
