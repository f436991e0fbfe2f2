"""A plan is data: which methods, in which role and why, and what is withheld."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, Literal

from studyreport.language.wording import Message
from studyreport.methods.method import KINDS, Kind, Method
from studyreport.methods.registry import METHODS, members
from studyreport.study.model import D, Table

Role = Literal["test", "measure", "further", "crude", "requested", "cross-check"]
"""`test` and `measure` are the primary ones. A cross-check is tabulated, not worked."""


REQUESTED = Message("plan.requested")


@dataclass(frozen=True)
class Choice:
    method: Method
    role: Role
    reason: Message | None


@dataclass(frozen=True)
class Plan(Generic[D]):
    table: Table[D]
    choices: Mapping[str, Choice]
    withheld: Mapping[str, Message]
    cautions: tuple[Message, ...] = ()
    lead: str | None = None
    """The measure that states the direction and size: the primary one, unless that is one like Cramér's V."""
    contrasts: tuple["Plan[Any]", ...] = ()
    strata: tuple["Plan[Any]", ...] = ()
    crude: "Plan[Any] | None" = None
    """The plan that ignores its strata, its covariates or its margin. Its methods are among `choices` too."""
    subgroups: tuple["Plan[Any]", ...] = ()
    """For each variable, the test of interaction. Its levels are that plan's strata."""
    groups: tuple["Plan[Any]", ...] = ()
    """What is worked out for each level of the exposure by itself."""
    preface: tuple[Message, ...] = ()
    """What covariates and a margin put before the methods paragraph of the crude analysis."""
    postscript: tuple[Message, ...] = ()

    @property
    def data(self) -> D:
        return self.table.data

    def primary(self, role: Role) -> Method | None:
        return next((choice.method for choice in self.choices.values() if choice.role == role), None)

    def worked(self, *kinds: Kind) -> list[Choice]:
        return [c for c in self.choices.values() if c.role != "cross-check" and c.method.kind in kinds]

    def methods(self, *kinds: Kind) -> list[Method]:
        return [choice.method for choice in self.worked(*kinds)]

    def unasked(self, *kinds: Kind) -> list[Method]:
        """Those that the planner chose."""
        return [choice.method for choice in self.worked(*kinds) if choice.role != "requested"]

    def further(self, *kinds: Kind) -> list[Method]:
        return [choice.method for choice in self.worked(*kinds or KINDS) if choice.role == "further"]

    @property
    def lead_method(self) -> Method | None:
        return METHODS[self.lead] if self.lead else None

    def trimmed(self, wanted: Collection[Method]) -> "Plan[D]":
        """Only the main methods, the planned tests and those that are wanted. It is much quicker to run."""
        bases = (self.first_of(family) for method in wanted for family in method.builds_on)
        main = (choice.method for choice in self.choices.values() if choice.role in ("test", "measure", "crude"))
        kept = {*main, *wanted, *bases, self.lead_method, *self.further("test", "check")}
        choices = {name: choice for name, choice in self.choices.items() if choice.method in kept}
        return replace(
            self,
            choices=choices,
            crude=self.crude and self.crude._keeping(choices),
            contrasts=tuple(part.trimmed(()) for part in self.contrasts),
            strata=tuple(part.trimmed(()) for part in self.strata),
        )

    def _keeping(self, names: Collection[str]) -> "Plan[D]":
        return replace(self, choices={name: choice for name, choice in self.choices.items() if name in names})

    def first_of(self, family: str) -> Method | None:
        return next((choice.method for choice in self.choices.values() if choice.method.family == family), None)


def requested(table: Table[Any]) -> list[Method]:
    """What `methods` names, whether or not this table allows it."""
    names = table.wishes.methods
    return list(METHODS.values()) if "all" in names else [method for name in names for method in members(name)]


class Draft(Generic[D]):
    """A plan in the making. A method keeps the role and the reason that it was first added with."""

    def __init__(self, table: Table[D]) -> None:
        self.table = table
        self.data = table.data
        self.wishes = table.wishes
        self.choices: dict[str, Choice] = {}
        self.withheld: dict[str, Message] = {}
        self.cautions: list[Message] = []

    def add(self, method_id: str, role: Role, reason: Message | None = None) -> None:
        self.choices.setdefault(method_id, Choice(METHODS[method_id], role, reason))

    def add_allowed(self, methods: Iterable[Method], role: Role, reason: Message | None = None) -> None:
        for method in methods:
            if not method.obstacle(self.table):
                self.add(method.id, role, reason)

    def withhold(self, reason: str, *names: str) -> None:
        self.withheld.update(dict.fromkeys(names, Message(f"withheld.{reason}")))

    def add_requested(self, suits: Callable[[Method], bool] = bool) -> None:
        self.add_allowed(filter(suits, requested(self.table)), "requested", REQUESTED)

    def add_e_value(self) -> None:
        self.add_allowed([METHODS["e_value"]], "further", Message("plan.e_value"))

    def cross_check(self, *names: str) -> None:
        self.add_allowed((method for name in names for method in members(name)), "cross-check")

    def choose_test(self, default: str, reason: Message) -> Method:
        """The planner's test, unless the study overrules it."""
        chosen = METHODS[self.wishes.test or default]
        if chosen.id != default:
            reason = Message("plan.overruled", instead=METHODS[default])
        self.add(chosen.id, "test", reason)
        # Only a test of a single difference can have a direction.
        has_direction = chosen.directional and (chosen.order == "trend" or max(self.data.shape) <= 2)
        if self.table.level.alternative != "two-sided" and not has_direction:
            self.caution("no_direction", method=chosen)
        return chosen

    def add_measure_asked(self, name: str, instead: str) -> None:
        self.add(name, "measure", Message("plan.overruled_measure", instead=METHODS[instead]))

    def choose_measure(self, default: str, reason: Message) -> Method:
        """The planner's measure, unless the study asks for another that the table allows."""
        asked = [method for method in members(self.wishes.measure or default) if not method.obstacle(self.table)]
        if not asked or METHODS[default] in asked:
            self.add(default, "measure", reason)
            return METHODS[default]
        self.add_measure_asked(asked[0].id, default)
        return asked[0]

    def warn_of(self, why: str, asked: str, better: str = "") -> None:
        """Of a method that the study asks for."""
        self.caution("unwise_choice", why=why, method=members(asked)[0], better=METHODS.get(better))

    def caution(self, code: str, /, **facts: object) -> None:
        self.cautions.append(Message(f"findings.{code}", **facts))

    def finish(self, lead: str | None = None, contrasts: tuple[Plan[Any], ...] = ()) -> Plan[D]:
        return Plan(self.table, self.choices, self.withheld, tuple(self.cautions), lead, contrasts)
