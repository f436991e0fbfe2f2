"""The methods for one table of independent subjects."""

from studyreport.methods import (
    chi_square,
    fisher,
    impact,
    needs,
    odds_ratio,
    pairwise,
    risk_difference,
    risk_ratio,
    trend,
)
from studyreport.methods.estimands import FRACTION, GAMMA, NUMBER_NEEDED, ODDS_RATIO, RISK_DIFFERENCE, RISK_RATIO
from studyreport.methods.gamma import gamma
from studyreport.methods.inputs import Cells, Crosstab
from studyreport.methods.method import Method, group
from studyreport.methods.needs import RISK_RATIO_OR_RARE, RISKS, TWO_BY_TWO, TWO_OUTCOMES, TableNeed
from studyreport.methods.selection import Selection, selection_factor

# fmt: off
_TESTS = group(
    Method("pearson", "test", "Pearson's chi-square test", chi_square.pearson, ("pearson1900", "cochran1954")),
    Method("yates", "test", "Yates' corrected chi-square test", chi_square.yates, ("yates1934",), (TWO_BY_TWO,)),
    Method("mh_chi_square", "test", "the Mantel-Haenszel (n − 1) chi-square test", chi_square.mantel_haenszel,
           ("mantel1959",), (TWO_BY_TWO,)),
    Method("likelihood_ratio", "test", "the likelihood-ratio test", chi_square.likelihood_ratio, ("wilks1935",)),
    Method("z_proportions", "test", "the z test for two proportions", chi_square.z_proportions, ("pearson1900",),
           (TWO_BY_TWO,), directional=True, is_standardised=True),
    Method("z_exposed_events", "test", "the z test for the exposed events", chi_square.z_exposed_events,
           ("mantel1959",), (TWO_BY_TWO,), directional=True, is_standardised=True),
    Method("fisher", "test", "Fisher's exact test", fisher.exact, ("fisher1935",), directional=True, exact=True),
    Method("fisher_midp", "test", "the mid-p exact test", fisher.mid_p, ("fisher1935", "lancaster1961"),
           (TWO_BY_TWO,), directional=True, exact=True, form_of="fisher"),
    Method("trend", "test", "the Cochran-Armitage test for trend", trend.cochran_armitage,
           ("cochran1954", "armitage1955"), (needs.ORDERED_PROPORTIONS,), directional=True, order="trend"),
    Method("linear_by_linear", "test", "the linear-by-linear test", trend.linear_by_linear, ("mantel1963",),
           (needs.SOME_ORDER, needs.BOTH_ORDERED), directional=True, order="trend"),
    Method("departure_from_trend", "check", "the test for departure from a trend", trend.departure, ("cochran1954",),
           (needs.ORDERED_RUN, needs.BOTH_ORDERED)),
    takes=Crosstab,
)
_RISK_RATIOS = group(
    Method("risk_ratio.log", "measure", "{risk} ratio", risk_ratio.katz, ("katz1978",), (), "log interval"),
    Method("risk_ratio.score", "measure", "{risk} ratio", risk_ratio.koopman, ("koopman1984",), (), "score interval"),
    Method("risk_ratio.test_based", "measure", "{risk} ratio", risk_ratio.test_based, ("miettinen1976",), (),
           "test-based interval", test_based=True),
    needs=(RISKS, TWO_OUTCOMES), takes=Cells, estimand=RISK_RATIO,
)
_RISK_DIFFERENCES = group(
    Method("risk_difference.wald", "measure", "{risk} difference", risk_difference.wald, ("newcombe1998",), (),
           "Wald interval"),
    Method("risk_difference.agresti_caffo", "measure", "{risk} difference", risk_difference.agresti_caffo,
           ("agresti2000",), (), "Agresti-Caffo interval"),
    Method("risk_difference.newcombe", "measure", "{risk} difference", risk_difference.newcombe,
           ("newcombe1998", "wilson1927"), (), "Newcombe interval"),
    Method("risk_difference.score", "measure", "{risk} difference", risk_difference.miettinen_nurminen,
           ("miettinen1985",), (), "score interval"),
    Method("risk_difference.corrected", "measure", "{risk} difference", risk_difference.corrected, ("fleiss2003",), (),
           "Wald interval with a continuity correction"),
    needs=(RISKS, TWO_OUTCOMES), takes=Cells, estimand=RISK_DIFFERENCE,
)
_ODDS_RATIOS = group(
    Method("odds_ratio.woolf", "measure", "odds ratio", odds_ratio.woolf, ("woolf1955",), (), "Woolf interval"),
    Method("odds_ratio.exact", "measure", "conditional odds ratio", odds_ratio.exact, ("cornfield1956",), (),
           "exact interval", exact=True),
    Method("odds_ratio.midp", "measure", "median-unbiased odds ratio", odds_ratio.mid_p,
           ("cornfield1956", "lancaster1961"), (), "mid-p interval", exact=True),
    Method("odds_ratio.modified_se", "measure", "odds ratio", odds_ratio.modified_se, ("woolf1955", "gart1966"), (),
           "log interval with 0.5 in the standard error"),
    Method("odds_ratio.haldane", "measure", "corrected odds ratio", odds_ratio.haldane, ("haldane1956", "gart1966"), (),
           "log interval with 0.5 added to each cell"),
    Method("odds_ratio.test_based", "measure", "odds ratio", odds_ratio.test_based, ("miettinen1976",), (),
           "test-based interval", test_based=True),
    needs=(TWO_OUTCOMES,), takes=Cells, estimand=ODDS_RATIO,
)
_SELECTED = TableNeed("selected_from", lambda table: table.input_for(Selection) is not None,
                      "it needs a source table", "Add 'selected_from', or remove it.")
METHODS = group(
    *_TESTS, *_RISK_RATIOS, *_RISK_DIFFERENCES, *_ODDS_RATIOS,
    Method("nnt", "measure", "number needed to treat", impact.number_needed, ("altman1998",),
           (RISKS, needs.TRIAL, TWO_OUTCOMES), takes=Crosstab, estimand=NUMBER_NEEDED, builds_on=("risk_difference",)),
    Method("attributable_fraction.exposed", "measure", "{attributable} fraction among the exposed",
           impact.exposed_fraction, ("miettinen1974",), (RISK_RATIO_OR_RARE, TWO_OUTCOMES), takes=Cells,
           estimand=FRACTION, builds_on=("risk_ratio", "odds_ratio")),
    Method("attributable_fraction.population", "measure", "{attributable} fraction in the population",
           impact.population_fraction, ("levin1953", "miettinen1974"),
           (RISK_RATIO_OR_RARE, needs.POPULATION, TWO_BY_TWO), takes=Cells, estimand=FRACTION),
    Method("cramers_v", "measure", "Cramér's V", chi_square.cramers_v, ("cramer1946",), takes=Crosstab),
    Method("gamma", "measure", "gamma coefficient", gamma, ("goodman1963",), (needs.SOME_ORDER, needs.BOTH_ORDERED),
           "Goodman-Kruskal interval", takes=Crosstab, estimand=GAMMA),
    Method("adjusted_residuals", "follow-up", "adjusted residuals", chi_square.adjusted_residuals, ("haberman1973",),
           takes=Crosstab),
    Method("pairwise_holm", "follow-up", "pairwise tests with Holm's adjustment", pairwise.holm, ("holm1979",),
           (TWO_OUTCOMES, needs.SEVERAL_EXPOSURES), takes=Crosstab),
    Method("selection_factor", "follow-up", "the selection factor", selection_factor, ("berkson1946",),
           (_SELECTED, TWO_BY_TWO), takes=Selection, is_one_number=True),
    needs=(needs.UNPAIRED, needs.INDEPENDENT),
)
# fmt: on
