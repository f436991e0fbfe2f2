"""A plan is data: which methods, in which role and why, and what is withheld."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS, members
from studyreport.study.model import Table
from studyreport.wording import Message

Role = Literal["test", "measure", "further", "crude", "requested", "cross-check"]
"""`test` and `measure` are the primary ones. A cross-check is tabulated, not worked."""


REQUESTED = Message("plan.requested")


@dataclass(frozen=True)
class Choice:
    method: Method
    role: Role
    reason: Message | None


@dataclass(frozen=True)
class Plan:
    table: Table
    choices: Mapping[str, Choice]
    withheld: Mapping[str, Message]
    cautions: tuple[Message, ...] = ()
    lead: str | None = None
    """The measure that states the direction and size: the primary one, unless that is one like Cramér's V."""
    contrasts: tuple["Plan", ...] = ()
    strata: tuple["Plan", ...] = ()
    crude: "Plan | None" = None
    """With strata, the plan that ignores them. Its methods are among `choices` too."""
    is_compact: bool = False
    """Whether the conclusion needs every planned method, so that none can be trimmed."""

    def primary(self, role: Role) -> Method | None:
        return next((choice.method for choice in self.choices.values() if choice.role == role), None)

    def worked(self, *kinds: str) -> list[Choice]:
        return [
            choice for choice in self.choices.values() if choice.role != "cross-check" and choice.method.kind in kinds
        ]

    def trimmed(self, wanted: Collection[str]) -> "Plan":
        """Only what the conclusion and the findings need, and the methods wanted. It is much quicker to run."""
        needed = {*wanted, self.lead, "change_in_estimate", "adjusted_residuals" if not self.contrasts else None}
        needed |= {
            first.id for name in wanted for family in METHODS[name].builds_on if (first := self.first_of(family))
        }

        def is_kept(choice: Choice) -> bool:
            is_planned = choice.role == "further" and (
                choice.method.kind in ("test", "check") or (not self.lead and not self.contrasts) or self.is_compact
            )
            return is_planned or choice.role in ("test", "measure", "crude") or choice.method.id in needed

        choices = {name: choice for name, choice in self.choices.items() if is_kept(choice)}
        crude = self.crude and replace(
            self.crude, choices={n: c for n, c in self.crude.choices.items() if n in choices}
        )
        contrasts, strata = ([part.trimmed(()) for part in parts] for parts in (self.contrasts, self.strata))
        return replace(self, choices=choices, crude=crude, contrasts=tuple(contrasts), strata=tuple(strata))

    def first_of(self, family: str) -> Method | None:
        return next((choice.method for choice in self.choices.values() if choice.method.family == family), None)


def requested(table: Table) -> list[Method]:
    """What `methods` names, whether or not this table allows it."""
    names = table.methods
    return list(METHODS.values()) if "all" in names else [method for name in names for method in members(name)]


class Draft:
    """A plan in the making. A method keeps the role and the reason that it was first added with."""

    def __init__(self, table: Table) -> None:
        self.table = table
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

    def requested(self) -> list[Method]:
        return requested(self.table)

    def add_requested(self) -> None:
        self.add_allowed(self.requested(), "requested", REQUESTED)

    def add_e_value(self) -> None:
        self.add_allowed([METHODS["e_value"]], "further", Message("plan.e_value"))

    def cross_check(self, *names: str) -> None:
        self.add_allowed((method for name in names for method in members(name)), "cross-check")

    def choose_test(self, default: str, reason: Message) -> Method:
        """The planner's test, unless the study overrules it."""
        chosen = METHODS[self.table.test or default]
        if chosen.id != default:
            reason = Message("plan.overruled", instead=METHODS[default])
        self.add(chosen.id, "test", reason)
        # Only a test of a single difference can have a direction.
        table, scored = self.table, chosen.id in ("trend", "linear_by_linear", "cmh_correlation", "rate_trend")
        if table.alternative != "two-sided" and not (chosen.directional and (scored or max(table.shape) == 2)):
            self.caution("no_direction", method=chosen)
        return chosen

    def caution(self, code: str, /, **facts: object) -> None:
        self.cautions.append(Message(f"findings.{code}", **facts))

    def finish(self, lead: str | None = None, contrasts: tuple[Plan, ...] = ()) -> Plan:
        return Plan(self.table, self.choices, self.withheld, tuple(self.cautions), lead, contrasts)
