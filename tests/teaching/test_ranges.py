"""A student who rounds every step to three significant digits is marked right.

The student uses the textbook formulas: Pearson's sum, Katz's and Woolf's intervals, McNemar's corrected statistic,
and Mantel and Haenszel's ratio and statistic. Tail areas are SciPy's.
"""

import math

import pytest
from scipy.stats import chi2

from teaching.set_support import CASE_CONTROL, COHORT, MATCHED, SIMPSON, Built, layers, problem


def three_digits(value):
    return float(f"{value:.3g}")


def limits(ratio, variance, r):
    centre, reach = r(math.log(ratio)), r(r(1.959963985) * r(math.sqrt(r(variance))))
    return [r(math.exp(r(centre - reach))), r(math.exp(r(centre + reach)))]


def cohort(dealt, r):
    (a, b), (c, d) = dealt["counts"]
    n1, n0 = a + b, c + d
    expected = [r(row * column / (n1 + n0)) for row in (n1, n0) for column in (a + c, b + d)]
    statistic = r(sum(r(r(r(o - e) ** 2) / e) for o, e in zip((a, b, c, d), expected, strict=True)))
    ratio = r(r(a / n1) / r(c / n0))
    interval = limits(ratio, r(1 / a) - r(1 / n1) + r(1 / c) - r(1 / n0), r)
    return [*expected, statistic, r(chi2.sf(statistic, 1)), ratio, *interval, r(r(a / n1) - r(c / n0))]


def case_control(dealt, r):
    (a, b), (c, d) = dealt["counts"]
    ratio = r(a * d / (b * c))
    return [ratio, *limits(ratio, sum(r(1 / count) for count in (a, b, c, d)), r)]


def matched(dealt, r):
    (_, b), (c, _) = dealt["counts"]
    statistic = r((abs(b - c) - 1) ** 2 / (b + c))
    return [statistic, r(chi2.sf(statistic, 1)), r(b / c)]


def stratified(dealt, r):
    above = below = observed = expected = variance = 0
    for (a, b), (c, d) in layers(dealt):
        n = a + b + c + d
        above, below = above + r(a * (c + d) / n), below + r(c * (a + b) / n)
        observed, expected = observed + a, expected + r((a + b) * (a + c) / n)
        variance += r((a + b) * (c + d) * (a + c) * (b + d) / (n**2 * (n - 1)))
    return [r(r(above) / r(below)), r(r(r(observed - r(expected)) ** 2) / r(variance))]


def flat(values):
    return [number for value in values for number in (flat(value) if isinstance(value, list) else [value])]


OF_A_COHORT = ("expected_counts", "pearson", "p", "risk_ratio", "risk_ratio.interval", "risk_difference")
PROBLEMS = {
    cohort: problem(COHORT, *OF_A_COHORT, vary={"n": [4000, 9000]}),
    case_control: problem(CASE_CONTROL, "odds_ratio", "odds_ratio.interval", vary={"n": [300, 900]}),
    matched: problem(MATCHED, "statistic", "p", "odds_ratio", vary={"n": [150, 220]}),
    stratified: problem(SIMPSON, "mh_risk_ratio", "cmh", vary={"n": [600, 900]}),
}


@pytest.mark.parametrize("student", PROBLEMS)
def test_a_student_who_rounds_is_right_in_every_version(student):
    versions = Built(PROBLEMS[student], versions=200).problems()
    assert len({str(dealt["counts"]) + str(layers(dealt)) for dealt in versions}) == 200
    for dealt in versions:
        values, tolerances = (flat(answer[key] for answer in dealt["answers"]) for key in ("value", "tolerance"))
        assert values == pytest.approx(student(dealt, float), rel=1e-8)
        for answer, value, tolerance in zip(student(dealt, three_digits), values, tolerances, strict=True):
            assert abs(answer - value) <= tolerance, dealt


def test_a_range_is_no_wider_than_rounding_needs():
    for dealt in Built(PROBLEMS[case_control], versions=20).problems():
        values, tolerances = (flat(answer[key] for answer in dealt["answers"]) for key in ("value", "tolerance"))
        assert all(tolerance < 0.025 * value for value, tolerance in zip(values, tolerances, strict=True))
