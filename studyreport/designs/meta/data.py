"""The studies of a meta-analysis: 2×2 tables, or what a reviewer's sheet has in their place."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from studyreport.designs.common.numeric import Numeric
from studyreport.designs.common.tables import Layered
from studyreport.language.wording import Message
from studyreport.methods import inverse_variance
from studyreport.methods.estimands import EFFECTS, HEDGES_G, MEAN_DIFFERENCE, Estimand
from studyreport.methods.inverse_variance import Effects, effects_in
from studyreport.methods.method import Method
from studyreport.methods.pooling import Division, Moderator, Poolable, Pooling
from studyreport.methods.registry import METHODS, members, scale_of
from studyreport.methods.samples import Units
from studyreport.methods.single_group import Share
from studyreport.methods.study_effects import Means, OneGroup, Published, Reported
from studyreport.study.model import Data, Table, Variable, summed
from studyreport.working.steps import Working

_CAPTIONS = {
    "mean_difference": "of_mean_differences",
    "hedges_g": "of_hedges_g",
    "published": "of_published",
    "shares": "of_shares",
}


class Review(Poolable, Data):
    kind = "meta"
    is_sheet = False

    @abstractmethod
    def scale_in(self, table: Table[Any]) -> Estimand:
        """The one that leads."""

    @abstractmethod
    def common(self, scale: Estimand) -> Method:
        """The estimate that takes the studies to share one effect."""

    @abstractmethod
    def q_test(self, scale: Estimand) -> Method: ...

    @abstractmethod
    def sizes(self, study: int) -> Sequence[int]:
        """Of its groups, if they are known."""

    @abstractmethod
    def of_studies(self, studies: Sequence[int]) -> Self:
        """Without their subgroups and moderators."""

    def pooled(self, scale: Estimand) -> list[int]:
        return list(range(len(self.labels)))

    def sizes_of(self, studies: Iterable[int]) -> list[int]:
        return list(map(sum, zip(*map(self.sizes, studies), strict=True)))

    def input_for(self, kind: type, table: Table[Any]) -> object:
        if kind is not Pooling:
            return super().input_for(kind, table)
        scale = self.scale_in(table)
        return Pooling(self, scale, is_by_likelihood(random_method(table)), len(self.pooled(scale)))


def is_random(method: Method | None) -> bool:
    return method is not None and method.weights == "random-effects"


def is_by_likelihood(random: Method) -> bool:
    return random == METHODS[f"{random.family}.reml"]


def random_method(table: Table[Review], scale: Estimand | None = None) -> Method:
    asked = METHODS.get(table.wishes.measure or "")
    scale = scale or table.data.scale_in(table)
    usual = METHODS[f"random_{scale.id}.{'reml' if table.wishes.modern else 'dl'}"]
    return asked if asked and is_random(asked) and asked.estimand == scale else usual


class Studies(Review, Layered):
    """2×2 tables, which are never added up."""

    scales = tuple(EFFECTS.values())

    @property
    def labels(self) -> list[str]:
        return [study.label for study in self.strata]

    def scale_in(self, table: Table[Any]) -> Estimand:
        return scale_of(table)

    def common(self, scale: Estimand) -> Method:
        return members(f"mh_{scale.id}")[0]

    def q_test(self, scale: Estimand) -> Method:
        return METHODS[f"woolf_homogeneity.{scale.id}"]

    def sizes(self, study: int) -> Sequence[int]:
        return self.strata[study].row_totals

    def of_studies(self, studies: Sequence[int]) -> Self:
        kept = tuple(self.strata[study] for study in studies)
        return replace(self, counts=summed(study.counts for study in kept), strata=kept)

    def weighted(self, scale: Estimand) -> list[Any]:
        """A study without events says nothing of a ratio, but beside others it does bound a difference."""
        return self.with_both_groups if self.informative and scale.scale != "ratio" else self.informative

    def pooled(self, scale: Estimand) -> list[int]:
        kept = {study.label for study in self.weighted(scale)}
        return [index for index, label in enumerate(self.labels) if label in kept]

    def effects(self, work: Working, scale: Estimand) -> Effects | None:
        return inverse_variance.effects(work, self, scale)

    def phrases(self) -> dict[str, object]:
        return super().phrases() | {"stratum": "study", "extent": "studies", "pools": "tables"}


@dataclass(frozen=True, kw_only=True)
class SheetOfTables(Studies):
    is_sheet = True
    divisions: tuple[Division, ...] = ()
    moderators: tuple[Moderator, ...] = ()

    def of_studies(self, studies: Sequence[int]) -> Self:
        return replace(super().of_studies(studies), divisions=(), moderators=())


@dataclass(frozen=True, kw_only=True)
class Sheet(Review):
    """Each study has means, a published estimate, or one proportion."""

    is_sheet = True
    exposure: Variable
    outcome: Variable | Numeric
    scale: Estimand
    studies: tuple[tuple[str, Reported], ...]
    decimals: int = 2
    """Of a difference in the outcome's unit."""
    lopsided: tuple[str, ...] = field(default=(), repr=False)
    """The studies whose published limits are far from symmetric."""
    divisions: tuple[Division, ...] = ()
    moderators: tuple[Moderator, ...] = ()

    @property
    def sides(self) -> tuple[Variable, Variable]:
        return self.exposure, self.outcome.variable if isinstance(self.outcome, Numeric) else self.outcome

    @property
    def title(self) -> str:
        return self.outcome.name if self.form == "shares" else super().title

    @property
    def form(self) -> str:
        return {Means: "means", Published: "published", OneGroup: "shares"}[type(self.studies[0][1])]

    @property
    def labels(self) -> list[str]:
        return [label for label, _ in self.studies]

    @property
    def scales(self) -> Sequence[Estimand]:
        return (MEAN_DIFFERENCE, HEDGES_G) if self.form == "means" else (self.scale,)

    @property
    def total(self) -> int:
        return sum(self.sizes_of(range(len(self.studies))))

    @property
    def padded(self) -> list[str]:
        return [label for label, study in self.studies if isinstance(study, OneGroup) and study.is_padded]

    def scale_in(self, table: Table[Any]) -> Estimand:
        return self.scale

    def common(self, scale: Estimand) -> Method:
        return METHODS[f"fixed_{scale.id}"]

    def q_test(self, scale: Estimand) -> Method:
        return METHODS["cochran_q"]

    def sizes(self, study: int) -> Sequence[int]:
        reported = self.studies[study][1]
        if isinstance(reported, Published):
            return ()
        return reported.n if isinstance(reported, Means) else (reported.n,)

    def of_studies(self, studies: Sequence[int]) -> Self:
        return replace(self, studies=tuple(self.studies[study] for study in studies), divisions=(), moderators=())

    def effects(self, work: Working, scale: Estimand) -> Effects:
        caption = _CAPTIONS[scale.id if self.form == "means" else self.form]
        terms = work.tabulate(caption, "Study", self.labels, [study.row(scale) for _, study in self.studies])
        return effects_in(terms, (Message("review.padded", labels=self.padded),) if self.padded else ())

    def input_for(self, kind: type, table: Table[Any]) -> object:
        (_, first), *others = self.studies
        if kind is Share and isinstance(first, OneGroup) and not others:
            return Share(*first)
        return super().input_for(kind, table)

    def units_of(self, scale: Estimand) -> Units | None:
        if not isinstance(self.outcome, Numeric):
            return None
        return Units("", 2) if scale == HEDGES_G else Units(self.outcome.unit, self.decimals)

    def phrases(self) -> dict[str, object]:
        own = self.outcome.as_outcome() if isinstance(self.outcome, Numeric) else {}
        return own | {"stratum": "study", "extent": "studies", "parts": len(self.studies), "pools": self.form}

    def numbers(self) -> dict[str, object]:
        """One study has what the sheet gave for it."""
        return {"counts": [], **({"reported": self.studies[0][1]._asdict()} if len(self.studies) == 1 else {})}

    def in_full(self) -> dict[str, object]:
        return {"studies": [tuple(study) for _, study in self.studies]}

    def described(self) -> dict[str, object]:
        return {"unit": self.outcome.unit or None} if isinstance(self.outcome, Numeric) else {}
