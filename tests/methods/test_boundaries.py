"""Every interval at the tables where formulas break: empty cells, full rows, and groups of one."""

import math
from itertools import combinations_with_replacement, product

import numpy as np
import pytest
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable
from statsmodels.stats.inter_rater import cohens_kappa
from statsmodels.stats.meta_analysis import combine_effects
from statsmodels.stats.proportion import proportion_confint

import studyreport
from methods import definitions as known
from methods.definitions import about, by_test, inverse, on_log_scale
from studyreport.designs.registry import analyse_table
from studyreport.methods import for_numbers, for_times, per_unit, roc, survey
from studyreport.methods.inputs import Cells
from studyreport.methods.registry import METHODS
from studyreport.study.model import Level
from support import one_way, paired, person_time, ratings, stratified, study

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:(statsmodels|scipy|numpy)")

CELLS = [cells for cells in product((0, 1, 7), repeat=4) if any(cells)] + [(50, 0, 50, 0), (300, 0, 2, 0)]
TWO_GROUPS = [(a, b, c, d) for a, b, c, d in CELLS if a + b and c + d]
VARYING = [(a, b, c, d) for a, b, c, d in TWO_GROUPS if a + c and b + d]
LAYERS = [
    (0, 5, 0, 4),
    (5, 0, 4, 0),
    (5, 0, 0, 4),
    (0, 1, 1, 0),
    (0, 6, 2, 3),
    (6, 0, 2, 3),
    (2, 3, 0, 0),
    (3, 4, 1, 6),
]
STRATA = [*combinations_with_replacement(LAYERS, 2), LAYERS[:3], LAYERS[2:6], LAYERS]
EVENTS = [pair for pair in product((0, 1, 9), repeat=2) if any(pair)]


def square(cells):
    return [list(cells[:2]), list(cells[2:])]


def analysis_of(source):
    return analyse_table(studyreport.load({"methods": "all"} | source).tables[0])


def assert_limits(results, definitions, *counts):
    """A method that is withheld has no limits either."""
    for method, definition in definitions.items():
        result = results.get(method)
        expected = definition(*counts)
        if expected is None:
            assert result is None or (not result.has_interval and result.reason), method
        else:
            assert result and result.has_interval, method
            found = [float(result.lower), float(result.upper)]
            assert found == pytest.approx(list(expected), rel=2e-6, abs=1e-9), method
            assert result.lower <= result.estimate <= result.upper, method


def corrected_difference(a, b, c, d):
    """By its definition in Fleiss, Levin and Paik (2003)."""
    p1, p0 = a / (a + b), c / (c + d)
    error = math.sqrt(p1 * (1 - p1) / (a + b) + p0 * (1 - p0) / (c + d))
    reach = 1.959963984540054 * error + (1 / (a + b) + 1 / (c + d)) / 2
    return max(-1, p1 - p0 - reach), min(1, p1 - p0 + reach)


OF_RISKS = {
    "risk_ratio.log": known.katz,
    "risk_ratio.score": known.koopman,
    "risk_difference.wald": lambda *k: known.difference("wald", *k),
    "risk_difference.agresti_caffo": lambda *k: known.difference("agresti-caffo", *k),
    "risk_difference.newcombe": lambda *k: known.difference("newcomb", *k),
    "risk_difference.score": known.miettinen_nurminen,
    "risk_difference.corrected": corrected_difference,
}


def exposed_fraction(a, b, c, d):
    ratio = a * (c + d) / (c * (a + b)) if c else math.inf
    return known.as_fractions(ratio, (known.katz if a and c else known.koopman)(a, b, c, d))


OF_VARYING = {
    "risk_ratio.test_based": lambda a, b, c, d: by_test(a * (c + d), c * (a + b), known.pearson(a, b, c, d)),
    "odds_ratio.test_based": lambda a, b, c, d: by_test(a * d, b * c, known.pearson(a, b, c, d)),
    "odds_ratio.woolf": lambda a, b, c, d: on_log_scale(a * d, b * c, inverse(a, b, c, d)),
    "odds_ratio.modified_se": lambda a, b, c, d: on_log_scale(a * d, b * c, inverse(*np.add((a, b, c, d), 0.5))),
    "odds_ratio.haldane": lambda *k: OF_VARYING["odds_ratio.woolf"](*np.add(k, 0.5)),
    "odds_ratio.exact": lambda *k: stats.contingency.odds_ratio(square(k)).confidence_interval(),
    "odds_ratio.midp": known.mid_p,
    "attributable_fraction.exposed": exposed_fraction,
    "attributable_fraction.population": known.levin,
}


@pytest.mark.parametrize("cells", TWO_GROUPS, ids=str)
def test_risks_are_compared_even_where_nobody_or_everybody_has_the_event(cells):
    results = {method: METHODS[method].function(Cells(square(cells)), Level(0.05)) for method in OF_RISKS}
    assert_limits(results, OF_RISKS, *cells)


@pytest.mark.parametrize("cells", VARYING, ids=str)
def test_a_two_by_two_table(cells):
    assert_limits(analysis_of(study(square(cells))).results, OF_VARYING, *cells)


@pytest.mark.parametrize("cells", VARYING, ids=str)
def test_the_number_needed_to_treat_inverts_the_limits_of_the_difference(cells):
    found = analysis_of(study(square(cells), "trial", methods=[])).results["nnt"]
    low, high = known.difference("agresti-caffo" if min(cells) < 5 else "wald", *cells)
    other = found.extras["opposite_lower"] if low < 0 < high else found.upper
    assert sorted(map(float, (found.lower, other))) == pytest.approx(sorted([1 / abs(low), 1 / abs(high)]))
    assert (found.upper == math.inf) == (low < 0 < high)
    assert found.lower <= found.estimate <= found.upper


@pytest.mark.parametrize(("first", "second"), list(product((1, 50, 10**6, 10**9), repeat=2)))
def test_the_score_limits_of_two_full_groups_have_closed_forms(first, second):
    """At either limit one group's likeliest risk is 1, so the other's is its Wilson limit."""
    full = Cells(((first, 0), (second, 0)))
    ratio = METHODS["risk_ratio.score"].function(full, Level(0.05))
    expected = [known.Z**2 / (first + known.Z**2), known.Z**2 / second]
    assert [1 - ratio.lower, ratio.upper - 1] == pytest.approx(expected, rel=1e-4, abs=0)
    gap = METHODS["risk_difference.score"].function(full, Level(0.05))
    square_z = known.Z**2 * (first + second) / (first + second - 1)
    expected = [-square_z / (first + square_z), square_z / (second + square_z)]
    assert [gap.lower, gap.upper] == pytest.approx(expected, rel=1e-4, abs=0)


OF_PAIRS = {
    "matched_odds_ratio.log": lambda a, b, c, d: on_log_scale(b, c, inverse(b, c)),
    "matched_odds_ratio.exact": lambda a, b, c, d: known.exact_odds(b, c) if b + c else None,
    "paired_difference.wald": lambda *k: about(
        (k[1] - k[2]) / sum(k), np.var(np.repeat([0, 1, -1, 0], k)) / sum(k), bound=1
    ),
    "paired_difference.newcombe": known.paired_newcombe,
}


@pytest.mark.parametrize("cells", CELLS, ids=str)
def test_pairs(cells):
    assert_limits(analysis_of(paired(square(cells))).results, OF_PAIRS, *cells)


def after_the_test(ill, other_ill, well, other_well):
    """The chance of the condition after a result, at a prevalence of 20%."""
    if not (ill + well and ill + other_ill and well + other_well):
        return None
    ratios = known.katz(ill, other_ill, well, other_well)
    ratios = known.koopman(ill, other_ill, well, other_well) if ratios is None else ratios
    return 1 - 1 / (1 + ratios / 4)


OF_ACCURACY = {
    "sensitivity": lambda a, b, c, d: known.wilson(a, a + c),
    "specificity": lambda a, b, c, d: known.wilson(d, b + d),
    "ppv": lambda a, b, c, d: known.wilson(a, a + b),
    "npv": lambda a, b, c, d: known.wilson(d, c + d),
    "lr_positive": lambda a, b, c, d: known.katz(a, c, b, d),
    "lr_negative": lambda a, b, c, d: known.katz(c, a, d, b),
    "ppv.bayes": lambda a, b, c, d: after_the_test(a, c, b, d),
    "npv.bayes": lambda a, b, c, d: None if (ill := after_the_test(c, a, d, b)) is None else 1 - ill[::-1],
}


@pytest.mark.parametrize("cells", CELLS, ids=str)
def test_accuracy(cells):
    source = study(square(cells), "diagnostic", prevalence=0.2)
    source["exposure"]["levels"] = ["Positive", "Negative"]
    assert_limits(analysis_of(source).results, OF_ACCURACY, *cells)


def kappa(counts, weights=None):
    found = cohens_kappa(np.array(counts, float), wt=weights)
    return about(found.kappa, found.var_kappa, bound=1)


OF_RATINGS = {
    "kappa": kappa,
    "kappa.linear": lambda counts: kappa(counts, "linear"),
    "kappa.quadratic": lambda counts: kappa(counts, "quadratic"),
}
ROWS = [[0, 0, 0], [1, 0, 0], [0, 6, 0], [0, 0, 4], [3, 1, 2]]
GRIDS = [list(grid) for grid in product(ROWS, repeat=3) if any(map(any, grid))][::2]


@pytest.mark.parametrize("counts", GRIDS, ids=str)
def test_kappa(counts):
    assert_limits(analysis_of(ratings(counts, ordered=True)).results, OF_RATINGS, counts)


@pytest.mark.parametrize("counts", GRIDS, ids=str)
def test_gamma(counts):
    varies = min(np.count_nonzero(np.sum(counts, axis)) for axis in (0, 1)) > 1
    results = analysis_of(study(counts, ordered="rc", methods="gamma")).results
    assert_limits(results, {"gamma": known.gamma if varies else lambda _: None}, counts)


def one_proportion(method):
    def limits(count, size):
        low, high = proportion_confint(count, size, method=method)
        return (low, high) if low < high else None

    return limits


VARIANTS = {"wilson": "wilson", "wald": "normal", "exact": "beta", "agresti_coull": "agresti_coull"}
OF_ONE_GROUP = {f"proportion.{name}": one_proportion(method) for name, method in VARIANTS.items()}


@pytest.mark.parametrize("size", [1, 2, 30, 10**6])
def test_one_group(size):
    for count in {0, 1, size - 1, size}:
        source = {"design": "single-group", "outcome": "Anaemia", "counts": f"{count}/{size}"}
        assert_limits(analysis_of(source).results, OF_ONE_GROUP, count, size)
        first = analysis_of(one_way([count, size - count], methods="proportions")).results["proportions"]
        found = first.extras["levels"][0]
        assert [found["lower"], found["upper"]] == pytest.approx(known.wilson(count, size))


OF_RATES = {
    "rate_ratio.log": lambda a, c: on_log_scale(a / 40, c / 250, inverse(a, c)),
    "rate_ratio.exact": lambda a, c: known.exact_odds(a, c) * 250 / 40,
    "rate_difference.wald": lambda a, c: about(a / 40 - c / 250, a / 40**2 + c / 250**2),
}
OF_ONE_RATE = {"rate.exact": lambda events: known.garwood(events) / 40}


@pytest.mark.parametrize(("a", "c"), EVENTS)
def test_rates(a, c):
    results = analysis_of(person_time([(a, 40), (c, 250)])).results
    assert_limits(results, OF_RATES, a, c)
    exposed = results["rates"].extras["levels"][0]
    assert [float(exposed["lower"]), float(exposed["upper"])] == pytest.approx(known.garwood(a) / 40)
    alone = {"design": "single-group", "outcome": "Death", "time_unit": "years", "counts": {"events": a, "time": 40}}
    assert_limits(analysis_of(alone).results, OF_ONE_RATE, a)


TIMES = np.array([[40, 250], [90, 30]])
"""For each stratum, of the exposed and of the reference."""
WEIGHTS = np.array([[0.75], [0.25]]) / TIMES
"""What an event adds to a rate that is standardised to 300 and 100 people."""


def pooled_rates(events):
    """Greenland and Robins (1985)."""
    whole = TIMES.sum(axis=1)
    top, bottom = (events * TIMES[:, ::-1]).T @ (1 / whole)
    spread = events.sum(axis=1) @ (TIMES.prod(axis=1) / whole**2)
    return on_log_scale(top, bottom, spread * inverse(top * bottom))


def standardised_ratio(events):
    rates = (WEIGHTS * events).sum(axis=0)
    return on_log_scale(*rates, ((WEIGHTS**2 * events).sum(axis=0) / rates**2).sum()) if rates.all() else None


def fay_feuer(events):
    weights = WEIGHTS[:, 0]
    rate = weights @ events[:, 0]
    variance = weights**2 @ events[:, 0]
    lower = stats.gamma.ppf(0.025, rate**2 / variance, scale=variance / rate) if rate else 0
    rate += weights.max()
    variance += weights.max() ** 2
    return lower, stats.gamma.ppf(0.975, rate**2 / variance, scale=variance / rate)


OF_POPULATIONS = {
    "standardised_rate": fay_feuer,
    "smr": lambda events: known.garwood(events[:, 0].sum()) / (TIMES[:, 0] @ [0.01, 0.06]),
}


@pytest.mark.parametrize("events", list(product([(0, 0), *EVENTS[::2]], EVENTS)), ids=str)
def test_rates_in_strata(events):
    layers = [list(zip(counts, times, strict=True)) for counts, times in zip(events, TIMES.tolist(), strict=True)]
    source = person_time(*layers)
    assert_limits(analysis_of(source).results, {"mh_rate_ratio": pooled_rates}, np.array(events))
    standard = [{"events": 3, "time": 300}, {"events": 6, "time": 100}]
    analysis = analysis_of(source | {"design": "standardisation", "stratify_by": "Age", "standard": standard})
    assert_limits(analysis.results, {"standardised_rate_ratio": standardised_ratio}, np.array(events))
    assert_limits(analysis.groups[0].results, OF_POPULATIONS, np.array(events))


def informative(strata):
    return [(a, b, c, d) for a, b, c, d in strata if (a + b) * (c + d) * (a + c) * (b + d)]


def with_both_groups(strata):
    return [(a, b, c, d) for a, b, c, d in strata if (a + b) * (c + d)]


def pooled(strata):
    return StratifiedTable([np.array(square(layer), float) for layer in strata])


def odds_sums(strata):
    a, b, c, d = np.transpose(strata)
    return sum(a * d / (a + b + c + d)), sum(b * c / (a + b + c + d))


def risk_sums(strata):
    a, b, c, d = np.transpose(strata)
    return sum(a * (c + d) / (a + b + c + d)), sum(c * (a + b) / (a + b + c + d))


def greenland_robins(strata):
    a, b, c, d = np.transpose(strata)
    n = a + b + c + d
    top, bottom = risk_sums(strata)
    return on_log_scale(top, bottom, math.fsum(((a + b) * a * d + (c + d) * b * c) / n**2) * inverse(top * bottom))


def sato(strata):
    """Sato (1989)."""
    a, b, c, d = np.transpose(strata)
    n1 = a + b
    n0 = c + d
    n = n1 + n0
    gap = np.average(a / n1 - c / n0, weights=n1 * n0 / n)
    p = sum((n1**2 * c - n0**2 * a + n1 * n0 * (n0 - n1) / 2) / n**2)
    q = sum((a * (n0 - c) + c * (n1 - a)) / (2 * n))
    return about(gap, (gap * p + q) / sum(n1 * n0 / n) ** 2, bound=1)


def by_cmh(sums, strata):
    kept = informative(strata)
    return by_test(*sums(strata), pooled(kept).test_null_odds().statistic) if kept else None


def peto(strata):
    laws = [stats.hypergeom(a + b + c + d, a + b, a + c) for a, b, c, d in strata]
    excess = sum(layer[0] - law.mean() for layer, law in zip(strata, laws, strict=True))
    variance = sum(law.var() for law in laws)
    return np.exp(about(excess / variance, 1 / variance))


def of(kept, definition, fewest=1):
    return lambda strata: definition(kept(strata)) if len(kept(strata)) >= fewest else None


def common_effect(scale):
    return of(informative, lambda strata: known.weighted_mean(scale, *known.effects(scale, strata)))


def random_effects(scale, variant):
    def limits(strata):
        y, v = known.effects(scale, strata)
        tau2 = known.restricted_tau2(y, v) if variant == "reml" else max(0, combine_effects(y, v, "dl").tau2)
        return known.weighted_mean(scale, y, v + tau2, variant == "reml")

    return of(with_both_groups if scale == "risk_difference" else informative, limits, fewest=2)


OF_STRATA = {
    "mh_odds_ratio.rbg": of(informative, lambda k: pooled(k).oddsratio_pooled_confint() if all(odds_sums(k)) else None),
    "mh_odds_ratio.test_based": lambda strata: by_cmh(odds_sums, strata),
    "mh_risk_ratio.greenland_robins": of(with_both_groups, greenland_robins),
    "mh_risk_ratio.test_based": lambda strata: by_cmh(risk_sums, strata),
    "mh_risk_difference.sato": of(with_both_groups, sato),
    "logit_odds_ratio": common_effect("odds_ratio"),
    "logit_risk_ratio": common_effect("risk_ratio"),
}
SCALES = ("risk_ratio", "odds_ratio", "risk_difference")
OF_STUDIES = {f"random_{scale}.{key}": random_effects(scale, key) for scale in SCALES for key in ("dl", "reml")}
OF_STUDIES["peto_odds_ratio"] = of(informative, peto)


@pytest.mark.parametrize("strata", STRATA, ids=str)
def test_strata(strata):
    assert_limits(analysis_of(stratified(list(map(square, strata)))).results, OF_STRATA, strata)


@pytest.mark.parametrize("strata", [strata for strata in STRATA if informative(strata)], ids=str)
def test_studies(strata):
    source = stratified(list(map(square, strata)), "meta-analysis") | {"stratify_by": "Trial"}
    assert_limits(analysis_of(source).results, OF_STUDIES, strata)


def test_no_interval_is_left_out():
    """Models, numbers, times, surveys, areas and sheets have their own tests. Cramér's V and plans have no limits."""
    groups = (OF_RISKS, OF_VARYING, OF_PAIRS, OF_ACCURACY, OF_RATINGS, OF_ONE_GROUP, OF_RATES, OF_ONE_RATE)
    tested = {"nnt", "gamma", "mh_rate_ratio", "standardised_rate_ratio"}
    tested = tested.union(*groups, OF_POPULATIONS, OF_STRATA, OF_STUDIES)
    measures = {name for name, method in METHODS.items() if method.kind == "measure"}
    elsewhere = {name for name in measures if name.startswith(("adjusted_", "sample_size", "power", "cramers_v"))}
    elsewhere.add("odds_ratio.conditional")
    elsewhere |= {method.id for module in (for_numbers, for_times, per_unit, roc, survey) for method in module.METHODS}
    of_sheets = ("fixed_", "random_hazard", "random_mean", "random_hedges", "random_proportion")
    elsewhere |= {name for name in measures if name.startswith(of_sheets)}
    assert tested == measures - elsewhere
