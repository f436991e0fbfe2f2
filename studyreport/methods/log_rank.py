"""The log-rank test: each group's events against those expected from its share of the subjects at risk."""

from typing import TYPE_CHECKING, NamedTuple

from studyreport.language.wording import Message
from studyreport.methods.followed import Followed
from studyreport.methods.inference import chi_square_test, directed_test, log_interval
from studyreport.methods.results import Estimate, Test
from studyreport.methods.survival import FIRST_TIMES, MOST_TIMES, time_label
from studyreport.methods.trend import scores_of
from studyreport.study.model import Level
from studyreport.working.expression import Constant, Quantity, Series, sqrt
from studyreport.working.numbers import RATIO, STATISTIC, Style
from studyreport.working.steps import Item, Row, Terms, Working, term

if TYPE_CHECKING:
    from studyreport.methods.design_matrix import Floats

_NOTHING = Message("undefined.no_risk_sets")
_EXPECTED = Style(digits=3, decimals=2, whole=10)


class RiskSets(NamedTuple):
    """A row for each time of an event, and a column for each group."""

    times: "Floats"
    at_risk: "Floats"
    events: "Floats"
    expected: list[float]
    covariance: "Floats"


def _steady(value: float) -> float:
    return float(f"{value:.12g}")


def risk_sets(data: Followed) -> RiskSets:
    import numpy as np

    tables = [cohort.table for cohort in data.cohorts]
    times = np.unique(np.concatenate([table.times[table.events > 0] for table in tables]))
    at_risk = np.column_stack([table.at_risk_at(times) for table in tables])
    events = np.zeros(at_risk.shape)
    for column, table in enumerate(tables):
        events[np.searchsorted(times, table.times[table.events > 0]), column] = table.events[table.events > 0]
    n = at_risk.sum(axis=1)
    d = events.sum(axis=1)
    shares = at_risk / n[:, None]
    weights = d * (n - d) / np.maximum(n - 1, 1)
    covariance = -(shares.T * weights) @ shares
    np.fill_diagonal(covariance, weights @ (shares * (1 - shares)))
    return RiskSets(times, at_risk, events, list(map(_steady, d @ shares)), covariance)


def _by_time(work: Working, sets: RiskSets) -> None:
    is_cut = len(sets.times) > MOST_TIMES
    times = sets.times[:FIRST_TIMES] if is_cut else sets.times
    rows: list[Row] = []
    for at_risk, events in zip(sets.at_risk[: len(times)], sets.events, strict=False):
        n1 = Quantity("n_1", int(at_risk[0]))
        n = Quantity("n", int(at_risk.sum()))
        d = Quantity("d", int(events.sum()))
        variance = d * n1 * (n - n1) * (n - d) / (n**2 * (n - 1)) if n.value > 1 else Constant(0)
        own = Quantity("d_1", int(events[0]))
        rows.append([n1, n, own, d, term("Expected", "e", d * n1 / n), term("Variance", "v", variance)])
    work.tabulate("risk_sets_cut" if is_cut else "risk_sets", "Time", list(map(time_label, times)), rows)


def terms_by_time(data: Followed) -> tuple[Item, ...]:
    """Of two groups, what the first is expected to have at each time."""
    _by_time(work := Working(), risk_sets(data))
    return tuple(work.items)


def expected_terms(data: Followed) -> Terms:
    _by_group(work := Working(), data, risk_sets(data))
    (terms,) = work.items
    assert isinstance(terms, Terms)
    return terms


def _by_group(work: Working, data: Followed, sets: RiskSets) -> list[tuple[Quantity, Quantity]]:
    both = zip(data.cohorts, sets.expected, strict=True)
    pairs = [(Quantity("O", cohort.events), Quantity("E", expected, _EXPECTED)) for cohort, expected in both]
    rows: list[Row] = [[o, e, term("Excess", "", o - e, _EXPECTED)] for o, e in pairs]
    work.tabulate("log_rank", data.exposure.name, data.exposure.levels, rows, spelled=True)
    return pairs


def log_rank(data: Followed, level: Level) -> Test:
    import numpy as np

    sets = risk_sets(data)
    # A group that is never at risk beside another, at the time of an event, says nothing.
    (telling,) = np.nonzero(sets.covariance.diagonal() > 0)
    if len(telling) < 2:
        return Test(reason=_NOTHING)
    work = Working()
    if len(data.cohorts) == 2:
        _by_time(work, sets)
        observed, expected = _by_group(work, data, sets)[0]
        variance = work.found("Variance", "V", "Σ v", _steady(sets.covariance[0, 0]))
        excess = Quantity("O_1", observed.value) - Quantity("E_1", expected.value, _EXPECTED)
        statistic = work.step("Test statistic", "χ^2", excess**2 / variance, STATISTIC)
        return directed_test(work, statistic, excess.value, level)
    kept = telling[:-1]
    excesses = np.array([float(o.value - e.value) for o, e in _by_group(work, data, sets)])[kept]
    value = excesses @ np.linalg.solve(sets.covariance[np.ix_(kept, kept)], excesses)
    statistic = work.supplied("Test statistic", "χ^2", "(O − E)^T V^{−1} (O − E)", _steady(value), STATISTIC)
    return chi_square_test(work, statistic, len(kept), level.alpha)


def simple_log_rank(data: Followed, level: Level) -> Test:
    """The form for working by hand, which needs no variance and is a little conservative."""
    work = Working()
    pairs = [(observed, expected) for observed, expected in _by_group(work, data, risk_sets(data)) if expected.value]
    if len(pairs) < 2:
        return Test(reason=_NOTHING)
    statistic = work.step("Test statistic", "χ^2", Series((o - e) ** 2 / e for o, e in pairs), STATISTIC)
    return chi_square_test(work, statistic, len(pairs) - 1, level.alpha)


def ratio_by_hand(data: Followed, level: Level) -> Estimate:
    """The ratio of the two groups' observed to their expected events."""
    if not all(cohort.events for cohort in data.cohorts):
        return Estimate(null=1, reason=Message("undefined.eventless_group"))
    work = Working()
    o1, o0 = (Quantity(name, each.events) for name, each in zip(("O_1", "O_0"), data.cohorts, strict=True))
    expected = zip(("E_1", "E_0"), risk_sets(data).expected, strict=True)
    e1, e0 = (Quantity(name, value, _EXPECTED) for name, value in expected)
    ratio = work.step("Hazard ratio", "HR", o1 / e1 / (o0 / e0), RATIO)
    return log_interval(work, ratio, work.standard_error("SE", sqrt(1 / e1 + 1 / e0)), level.alpha)


def log_rank_trend(data: Followed, level: Level) -> Test:
    import numpy as np

    sets = risk_sets(data)
    scores = scores_of(data.exposure)
    centred = np.array(scores, float) - float(scores[0])
    spread = _steady(centred @ sets.covariance @ centred)
    if spread <= 1e-12 * float(centred @ centred):
        return Test(reason=_NOTHING)
    work = Working()
    each = zip(scores, data.cohorts, sets.expected, strict=True)
    terms = (Quantity("u", u) * (Quantity("O", own.events) - Quantity("E", e, _EXPECTED)) for u, own, e in each)
    excess = work.step("Excess, by score", "U", Series(terms))
    variance = work.supplied("Its variance", "V_U", "u^T V u", spread)
    statistic = work.step("Test statistic", "χ^2", excess**2 / variance, STATISTIC)
    return directed_test(work, statistic, excess.value, Level(level.alpha))
