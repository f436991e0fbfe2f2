"""What a curve gives: its height at chosen times, its median, and the area under it."""

import math
from bisect import bisect_right
from dataclasses import replace
from typing import TYPE_CHECKING

from studyreport.language.wording import Message
from studyreport.methods.followed import TIME, Followed
from studyreport.methods.inference import interval, z_for_interval
from studyreport.methods.results import AtTimes, Estimate
from studyreport.methods.samples import Units, decimals_for
from studyreport.methods.t_tests import without_limits
from studyreport.methods.tails import normal_quantile
from studyreport.study.model import Level
from studyreport.working.expression import Quantity, exp, ln, sqrt
from studyreport.working.numbers import PROPORTION, Style, plain, rounded
from studyreport.working.steps import Row, Working, term

if TYPE_CHECKING:
    from studyreport.methods.life_table import LifeTable

MOST_TIMES = 25
"""A longer table of times is cut."""
FIRST_TIMES = 6
_WHOLE = 1 - 1e-9


def time_label(time: float) -> str:
    """With enough digits to tell the rows of a table apart."""
    return plain(rounded(float(time), Style(digits=5)))


def _rows_shown(table: "LifeTable", rows: list[int], at: tuple[float, ...]) -> list[int]:
    """The times of events; of many, the first few, the last before each landmark, the median's and the last."""
    if len(rows) <= MOST_TIMES:
        return rows
    marks = [*at, table.halfway(table.survival) or 0, math.inf]
    latest = (rows[max(bisect_right(rows, table.row_at(time)) - 1, 0)] for time in marks)
    return sorted({*rows[:FIRST_TIMES], *latest})


def _tabulate(work: Working, data: Followed) -> None:
    table = data.cohorts[0].table
    happened = [int(row) for row in (table.events + table.competing).nonzero()[0]]
    shown = _rows_shown(table, happened, data.at)
    labels = []
    before = table.before
    rows: list[Row] = []
    for row in shown:
        n = Quantity("n", int(table.at_risk[row]))
        d = Quantity("d", int(table.events[row]))
        place = bisect_right(happened, row)
        following = happened[place] if place < len(happened) else None
        follows_a_gap = place > 1 and happened[place - 2] not in shown
        labels.append(("… " if follows_a_gap else "") + time_label(table.times[row]))
        lost = Quantity("w", int(table.censored[row:following].sum()))
        free = Quantity("S_−", float(before[row]), PROPORTION)
        if data.competing:
            c = Quantity("c", int(table.competing[row]))
            so_far = Quantity("F_−", float(table.incidence[row - 1]) if row else 0, PROPORTION)
            rise = term("Cumulative incidence", "F", so_far + free * d / n, PROPORTION)
            rows.append([n, d, c, lost, term("Free of both", "S", free * (1 - (d + c) / n), PROPORTION), rise])
        else:
            rows.append([n, d, lost, term("Survival", "S", free * (1 - d / n), PROPORTION)])
    if rows:
        whole, cut = ("incidence_table", "incidence_table_cut") if data.competing else ("life_table", "life_table_cut")
        example = min(1, len(rows) - 1)
        work.tabulate(cut if len(shown) < len(happened) else whole, "Time", labels, rows, example=example)


def _limits(work: Working, table: "LifeTable", row: int, of_incidence: bool, alpha: float) -> Estimate:
    """On the scale of ln(−ln S), so that they stay between 0 and 1."""
    if of_incidence:
        share = work.found("Cumulative incidence", "F", "", float(table.incidence[row]), PROPORTION)
        error = work.supplied("Standard error", "SE", "", math.sqrt(table.incidence_variance[row]))
    else:
        share = work.found("Survival", "S", "", float(table.survival[row]), PROPORTION)
        total = work.found("Greenwood's sum, so far", "G", "Σ d/(n(n − d))", float(table.greenwood[row]))
        error = work.standard_error("SE", share * sqrt(total))
    reach = work.step("Reach on the log-log scale", "h", z_for_interval(work, alpha) * error / (share * abs(ln(share))))
    lower = work.step("Lower limit", "L", share ** exp(reach), PROPORTION)
    upper = work.step("Upper limit", "U", share ** (1 / exp(reach)), PROPORTION)
    return interval(work, share, lower, upper, null=None)


def _read_at(table: "LifeTable", time: float, of_incidence: bool, alpha: float) -> Estimate:
    row = table.row_at(time)
    share = float(table.curve(of_incidence)[0][row]) if row >= 0 else float(not of_incidence)
    if not table.reaches(time):
        found = Estimate(reason=Message("undefined.past_follow_up"))
    elif not 0 < share < _WHOLE:
        found = Estimate(estimate=round(share), reason=Message("undefined.curve_at_edge"))
    else:
        found = _limits(Working(), table, row, of_incidence, alpha)
    return replace(found, extras={"time": time, "at_risk": int(table.at_risk_at(time))})


def curve_at_times(data: Followed, level: Level) -> AtTimes:
    """Kaplan-Meier with Greenwood's variance; or, with competing events, Aalen-Johansen."""
    work = Working()
    _tabulate(work, data)
    table = data.cohorts[0].table
    estimates = tuple(_read_at(table, time, bool(data.competing), level.alpha) for time in data.at)
    return AtTimes(items=tuple(work.items), estimates=estimates)


def median_survival(data: Followed, level: Level) -> Estimate:
    """Its limits are where the limits of the curve fall to a half (Brookmeyer and Crowley 1982)."""
    table = data.cohorts[0].table
    curves = table.survival, *table.band(False, normal_quantile(level.alpha / 2))
    estimate, lower, upper = map(table.halfway, curves)
    work = Working()
    lines = ("Median", "m", "S(m) ≤ 0.5"), ("Lower limit", "L", ""), ("Upper limit", "U", "")
    for line, value in zip(lines, (estimate, lower, upper), strict=True):
        if value is not None:
            work.solved(*line, value, TIME)
    reason = None
    if None in (estimate, lower, upper):
        reason = Message("undefined.median_not_reached" if estimate is None else "undefined.limit_not_reached")
    found = Estimate(estimate=estimate, lower=lower, upper=upper, style=TIME, reason=reason)
    return replace(found, measured_in=data.time_unit, items=tuple(work.items))


def rmst_difference(data: Followed, level: Level) -> Estimate:
    """The difference between the areas under two curves, up to the last landmark that all the groups reach."""
    horizon = (data.whole or data).horizon
    if not horizon:
        return Estimate(null=0, measured_in=data.time_unit, reason=Message("undefined.no_horizon"))
    (first, v1), (second, v0) = (cohort.table.restricted_mean(horizon) for cohort in data.cohorts)
    spread = math.sqrt(v1 + v0)
    units = Units(data.time_unit, decimals_for(5 * spread, spread))
    style = units.style
    work = Working()
    m1 = work.supplied("Area under the first curve", "m_1", "", first, style)
    m0 = work.supplied("Area under the reference's", "m_0", "", second, style)
    difference = work.step("Difference", "D", m1 - m0, style)
    if spread:
        variances = [
            work.supplied(label, name, "Σ A^2 d/(n(n − d))", value)
            for label, name, value in (("Variance of the first", "v_1", v1), ("Variance of the second", "v_0", v0))
        ]
        error = work.standard_error("SE", sqrt(variances[0] + variances[1]))
        z = z_for_interval(work, level.alpha)
        lower = work.step("Lower limit", "L", difference - z * error, style)
        upper = work.step("Upper limit", "U", difference + z * error, style)
        found = interval(work, difference, lower, upper, null=0)
    else:
        found = without_limits(work, difference, units, Message("undefined.no_spread"))
    found = found.noting(Message("notes.areas"))
    extras = {"horizon": horizon, "means": [first, second]}
    return replace(found, measured_in=data.time_unit, extras=extras)
