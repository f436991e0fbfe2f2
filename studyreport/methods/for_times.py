"""The methods for a time to an event, with Cox's model of the exposure alone."""

from functools import partial
from typing import TYPE_CHECKING, Any

from studyreport.language.wording import Message
from studyreport.methods import survival
from studyreport.methods.coefficients import proportionality
from studyreport.methods.estimands import HAZARD_RATIO, PROPORTION, Estimand
from studyreport.methods.followed import Followed
from studyreport.methods.log_rank import log_rank, log_rank_trend, ratio_by_hand, simple_log_rank
from studyreport.methods.method import Method, group
from studyreport.methods.needs import ORDERED_RUN, SOME_GROUPS, TIMES, TableNeed
from studyreport.methods.regression import estimate_in, ratio
from studyreport.methods.results import Estimate, Test
from studyreport.study.model import Level, Table

if TYPE_CHECKING:
    from studyreport.methods.fitting import Fit

RESTRICTED_MEAN = Estimand("rmst_difference", "difference in restricted mean time", "other")
_NO_RATIO = Message("undefined.no_hazard_ratio")


def crude_fit(data: Followed) -> "Fit | None":
    """One model of all the table's groups. None if it has no finite estimate."""
    from studyreport.methods.fitting import fit_of

    whole = data.whole or data
    if sum(bool(cohort.events) for cohort in whole.cohorts) < 2:
        return None
    fit = fit_of(whole.rows, "cox")
    return None if isinstance(fit, Message) else fit


def hazard_ratio(table: Table[Any], level: Level) -> Estimate:
    data: Followed = table.data
    if not all(cohort.events for cohort in data.cohorts):
        return Estimate(null=1, reason=Message("undefined.eventless_group"))
    if (fit := crude_fit(data)) is None:
        return Estimate(null=1, reason=_NO_RATIO)
    place = fit.matrix.place_of_level((data.whole or data).exposure.levels.index(data.exposure.levels[0]))
    assert place
    return estimate_in(fit, place, partial(ratio, "Hazard ratio", "HR"), HAZARD_RATIO, table)


def proportional_hazards(data: Followed, level: Level) -> Test:
    fit = crude_fit(data)
    return proportionality(fit, level) if fit else Test(reason=Message("undefined.no_model_to_check"))


def _has_rival(table: Table[Any]) -> bool:
    data = table.offers(Followed)
    return bool(data and data.competing)


_NO_RIVAL = TableNeed(
    "no competing event",
    lambda table: not _has_rival(table),
    "with a competing event, a Kaplan-Meier curve would overstate the risk",
    "Ask for incidence.",
)
_RIVAL = TableNeed("competing", _has_rival, "it needs 'competing'", "Ask for survival.")

# fmt: off
METHODS = (
    *group(
        Method("survival", "follow-up", "the Kaplan-Meier estimate", survival.curve_at_times,
               ("kaplan1958", "greenwood1926"), (_NO_RIVAL,), is_at_times=True, estimand=PROPORTION),
        Method("incidence", "follow-up", "the cumulative incidence", survival.curve_at_times, ("aalen1978",),
               (_RIVAL,), "Aalen-Johansen", is_at_times=True, estimand=PROPORTION),
        Method("median_survival", "measure", "median time to the event", survival.median_survival,
               ("brookmeyer1982",), (_NO_RIVAL,), estimand=Estimand("median_time", "median time", "other")),
        Method("log_rank", "test", "the log-rank test", log_rank, ("mantel1966",), (SOME_GROUPS,), directional=True),
        Method("log_rank_simple", "test", "the simple log-rank test", simple_log_rank, ("altman1991",), (SOME_GROUPS,)),
        Method("log_rank_trend", "test", "the log-rank test for trend", log_rank_trend, ("tarone1975",),
               (ORDERED_RUN,), order="scores"),
        Method("proportional_hazards", "check", "the test of proportional hazards", proportional_hazards,
               ("grambsch1994",), (SOME_GROUPS,)),
        Method("rmst_difference", "measure", RESTRICTED_MEAN.name, survival.rmst_difference, ("royston2013",),
               (SOME_GROUPS, _NO_RIVAL), "Wald interval", estimand=RESTRICTED_MEAN),
        needs=(TIMES,), takes=Followed,
    ),
    Method("hazard_ratio.cox", "measure", "{hazard} ratio", hazard_ratio, ("cox1972", "efron1977"),
           (TIMES, SOME_GROUPS), "Cox regression", takes=Table, estimand=HAZARD_RATIO),
    Method("hazard_ratio.observed_expected", "measure", "{hazard} ratio", ratio_by_hand, ("altman1991",),
           (TIMES, SOME_GROUPS), "from observed and expected events", takes=Followed, estimand=HAZARD_RATIO),
)
# fmt: on
