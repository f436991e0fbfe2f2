"""Results by name, such as `risk_ratio`, `fisher.p` or `hospital.odds_ratio.lower`. It is a look-up, never code."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from studyreport.designs.registry import OVERALL, overall_of, plan_of
from studyreport.errors import Objection, nearest, quote, suggest
from studyreport.labels import folded, slug
from studyreport.methods.describing import summary_of
from studyreport.methods.method import Method
from studyreport.methods.registry import members
from studyreport.methods.results import AtTimes, Estimate, Result, Test
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.study.model import Data, Table
from studyreport.study.participants import Description
from studyreport.working.numbers import Number, Style

_OF_A_TEST = ("p", "statistic", "df")
_OF_AN_ESTIMATE = ("estimate", "lower", "upper", "interval")
_OF_THE_TABLE = ("n", "alpha", "conclusion")


class Name(NamedTuple):
    method: Method | None
    part: str
    """Empty for the whole result."""
    path: tuple[tuple[str, int], ...] = ()
    """The way to the contrast or the subgroup that it is about."""
    figure: Number | None = None
    """Its value, if no method gives it, as in Table 1."""
    landmark: int | None = None
    """Of a curve, the index of the time at which it is read."""
    style: Style | str = "slip"
    """How `figure` is shown."""

    def result_in(self, analysis: TableAnalysis[Data]) -> Result:
        assert self.method
        result = self.within(analysis).results[self.method.id]
        return result.estimates[self.landmark or 0] if isinstance(result, AtTimes) else result

    def within(self, analysis: TableAnalysis[Data]) -> TableAnalysis[Data]:
        for kind, index in self.path:
            analysis = getattr(analysis, kind)[index]
        return analysis

    def is_crude_in(self, analysis: TableAnalysis[Data]) -> bool:
        """Whether it comes from the analysis that the table's adjusted one supersedes."""
        crude = self.within(analysis).plan.crude
        is_adjusted = analysis.statement.has_adjusted_estimates
        return bool(is_adjusted and self.method and crude and self.method.id in crude.choices)

    def value(self, analysis: TableAnalysis[Data]) -> Number | None:
        """The number that it stands for: of a whole result, the estimate or the statistic."""
        if self.method is None:
            own = self.within(analysis)
            return {"n": own.size, "alpha": own.table.alpha}.get(self.part, self.figure)
        result = self.result_in(analysis)
        if isinstance(result, Test) and not self.part:
            return result.p if result.statistic is None else result.statistic
        found: Number | None = (
            getattr(result, self.part or "estimate", None) if isinstance(result, Test | Estimate) else None
        )
        return found


def _parts_of(method: Method) -> tuple[str, ...]:
    if method.kind in ("test", "check"):
        return _OF_A_TEST
    if method.kind == "measure":
        return _OF_AN_ESTIMATE
    return ("estimate",) if method.is_one_number else ()


def names_in(plan: Plan[Data]) -> dict[str, Name]:
    """A family stands for the plan's first method of it, and a bare part for the primary method's."""
    names = {part: Name(None, part) for part in _OF_THE_TABLE}
    for role, parts in (("test", _OF_A_TEST), ("measure", _OF_AN_ESTIMATE)):
        if primary := plan.primary("test" if role == "test" else "measure"):
            names |= {role: Name(primary, ""), **{part: Name(primary, part) for part in parts}}
    methods = [choice.method for choice in plan.choices.values() if _parts_of(choice.method)]
    stems = [(method.id, method) for method in methods] + [(method.family, method) for method in methods]
    # Where no crude measure of that name exists, odds_ratio is the matched or the pooled one.
    stems += [(method.quantity_in(plan.table.design).replace(" ", "_"), method) for method in methods if method.variant]
    for stem, method in stems:
        for part in ("", *_parts_of(method)):
            names.setdefault(f"{stem}.{part}" if part else stem, Name(method, part))
    for name, (value, style) in plan.data.named_figures().items():
        names.setdefault(name, Name(None, "figure", figure=value, style=style))
    return names | dict(_of_curves(plan))


def _of_curves(plan: Plan[Data]) -> Iterator[tuple[str, Name]]:
    """`survival.365`, and `survival.365.lower`."""
    for method in (choice.method for choice in plan.choices.values() if choice.method.is_at_times):
        for index, time in enumerate(plan.data.landmarks):
            for part in ("", *_OF_AN_ESTIMATE):
                yield f"{method.id}.{time:.12g}.{part}".rstrip("."), Name(method, part, landmark=index)


def all_names_in(plan: Plan[Data]) -> dict[str, Name]:
    """With those of its contrasts, its subgroups and its Table 1, which a write-up or a claim may also use."""
    return dict(_of_parts(plan)) | dict(_of_description(plan.table.description)) | names_in(plan)


def _first_level(plan: Plan[Data]) -> str:
    return slug(plan.data.sides[0].levels[0])


def _under(stem: str, plan: Plan[Data], *path: tuple[str, int]) -> Iterator[tuple[str, Name]]:
    for name, found in names_in(plan).items():
        if name != "conclusion":
            yield f"{stem}.{name}", found._replace(path=path)
    if lead := plan.lead_method:
        yield stem, Name(lead, "", path)


def _of_parts(plan: Plan[Data]) -> Iterator[tuple[str, Name]]:
    """`black.risk_ratio` for a level against the reference; `subgroups.sex.p`, and `subgroups.sex.female`."""
    for index, part in enumerate(plan.contrasts):
        yield from _under(_first_level(part), part, ("contrasts", index))
    for index, part in enumerate(plan.groups):
        yield from _under(f"groups.{_first_level(part)}", part, ("groups", index))
    for index, (part, by) in enumerate(zip(plan.subgroups, plan.table.subgroups, strict=False)):
        stem = f"subgroups.{slug(by.name)}"
        test = part.methods("check")[0]
        for place, level in enumerate(part.strata):
            yield from _under(f"{stem}.{slug(level.table.title)}", level, ("subgroups", index), ("strata", place))
        for piece in ("", *_OF_A_TEST):
            yield f"{stem}.{piece}".rstrip("."), Name(test, piece, (("subgroups", index),))


def _of_description(description: Description | None) -> Iterator[tuple[str, Name]]:
    """`describe.age.smd`, `describe.age.placebo.mean` and `describe.sex.placebo.female.percent`."""
    if description is None:
        return
    groups = list(map(slug, description.groups))
    for group, size in zip(groups, description.sizes, strict=True):
        yield f"describe.n.{group}", Name(None, "count", figure=size)
    for variable in description.variables:
        stem = f"describe.{slug(variable.name)}"
        summary = summary_of(variable)
        yield f"{stem}.smd", Name(None, "smd", figure=summary.smd)
        yield f"{stem}.missing", Name(None, "count", figure=sum(variable.missing))
        for at, group in enumerate(groups):
            yield f"{stem}.{group}.missing", Name(None, "count", figure=variable.missing[at])
            for name, value in summary.figures[at]._asdict().items() if summary.figures else ():
                yield f"{stem}.{group}.{name}", Name(None, "figure", figure=value)
            for level, counts, shares in zip(map(slug, variable.levels), summary.counts, summary.shares, strict=True):
                yield f"{stem}.{group}.{level}", Name(None, "count", figure=counts[at])
                yield f"{stem}.{group}.{level}.percent", Name(None, "share", figure=shares[at])


def split_name(tables: Sequence[Table[Data]], name: str) -> tuple[int | None, str]:
    """Which table a name is about, and the rest of it."""
    name = folded(name)
    for index, table in sorted(enumerate(tables), key=lambda pair: -len(pair[1].id)):
        if name.startswith(prefix := f"{folded(table.id)}."):
            return index, name.removeprefix(prefix)
    if name.startswith("describe."):
        return next((index for index, table in enumerate(tables) if table.description), 0), name
    has_primary = sum(table.rank != "secondary" for table in tables) == 1
    return (0 if has_primary else None), name


def of_everyone(tables: Sequence[Table[Data]], name: str) -> str | None:
    """The rest of a name such as `overall.lower`, unless a table has that id."""
    stem, _, rest = folded(name).partition(".")
    if stem != OVERALL or any(folded(table.id) == OVERALL for table in tables):
        return None
    return rest or "measure"


def absent_result(plan: Plan[Data], name: str, with_parts: bool = False) -> Objection:
    """Of a name that the table lacks: why, if it is a method's all the same."""
    known = (all_names_in if with_parts else names_in)(plan)
    family = name.partition(".")[0]
    methods = members(family)
    if methods and plan.contrasts and (inner := f"{_first_level(plan.contrasts[0])}.{name}") in known:
        return f"{quote(name)} has a value for each level", f"Start it with one, as in {inner}"
    if plan.groups and (inner := f"groups.{_first_level(plan.groups[0])}.{name}") in known:
        return f"{quote(name)} has a value for each group", f"Start it with one, as in {inner}"
    if curves := [key for key, found in known.items() if found.method in methods and found.landmark is not None]:
        return f"{quote(name)} has a value for each time of 'at'", f"Write it as in {curves[0]}"
    if methods and family not in known and _parts_of(methods[0]):
        allowed = not all(method.obstacle(plan.table) for method in methods) and family not in plan.withheld
        mend = f"Add it to the table: methods: [{family}]" if allowed else "Run 'studyreport plan' to see what it has."
        return f"{quote(name)} is not worked out for this table", mend
    return None


def objection_in(plan: Plan[Data], name: str, with_parts: bool = False) -> Objection:
    known = (all_names_in if with_parts else names_in)(plan)
    if name in known:
        return None
    if objection := absent_result(plan, name, with_parts):
        return objection
    whole = [key for key, found in known.items() if not found.part or "." not in key]
    return f"no result is called {quote(name)}", suggest(name, known if nearest(name, known) else whole, "names")


def vet_name(tables: Sequence[Table[Data]], name: str) -> Objection:
    if (part := of_everyone(tables, name)) and (overall := overall_of(tables)):
        return objection_in(plan_of(overall), part)
    index, rest = split_name(tables, name)
    if index is None:
        ids = ", ".join(table.id for table in tables[:10])
        mend = f"Start it with a table's id and a dot. The ids are: {ids}."
        return f"{quote(name)} does not say which table it is about", mend
    return objection_in(plan_of(tables[index]), rest, with_parts=True)
