"""The methods for subjects in strata."""

from functools import partial

from studyreport.methods import breslow_day, cmh, inverse_variance, mantel_haenszel, needs
from studyreport.methods.estimands import ODDS_RATIO, RISK_DIFFERENCE, RISK_RATIO
from studyreport.methods.inputs import Strata
from studyreport.methods.method import Method, group
from studyreport.methods.needs import RISKS, TWO_BY_TWO, TWO_OUTCOMES

_OF_RISKS = (RISKS, TWO_OUTCOMES)

# fmt: off
_FOR_STRATA_OF_ANY_SIZE = group(
    Method("cmh", "test", "the Cochran-Mantel-Haenszel test", cmh.uncorrected,
           ("cochran1954", "mantel1959", "mantel1980"), (TWO_BY_TWO,), directional=True),
    Method("cmh_corrected", "test", "the corrected Cochran-Mantel-Haenszel test", cmh.with_correction,
           ("mantel1959",), (TWO_BY_TWO,), directional=True),
    Method("cmh_exact", "test", "the exact stratified test", cmh.exact, ("birch1964", "mantel1980"), (TWO_BY_TWO,),
           directional=True, exact=True),
    Method("mh_odds_ratio.rbg", "measure", "Mantel-Haenszel odds ratio", mantel_haenszel.odds_ratio,
           ("mantel1959", "robins1986"), (TWO_OUTCOMES,), "Robins-Breslow-Greenland interval", estimand=ODDS_RATIO,
           weights="Mantel-Haenszel"),
    Method("mh_odds_ratio.test_based", "measure", "Mantel-Haenszel odds ratio",
           partial(mantel_haenszel.test_based, ODDS_RATIO), ("miettinen1976",), (TWO_OUTCOMES,), "test-based interval",
           estimand=ODDS_RATIO, weights="Mantel-Haenszel", test_based=True),
    needs=(needs.STRATIFIABLE, needs.STRATA),
)
_OTHERS = group(
    Method("cmh_general", "test", "the Cochran-Mantel-Haenszel test of general association", cmh.general,
           ("landis1978",)),
    Method("cmh_row_means", "test", "the CMH test of mean scores", cmh.row_means, ("landis1978",),
           (needs.ORDERED_OUTCOME,), order="scores"),
    Method("cmh_correlation", "test", "the CMH test of correlation", cmh.correlation, ("landis1978", "mantel1963"),
           (needs.BOTH_ORDERED,), directional=True, order="trend"),
    Method("mh_risk_ratio.greenland_robins", "measure", "Mantel-Haenszel {risk} ratio", mantel_haenszel.risk_ratio,
           ("mantel1959", "greenland1985"), _OF_RISKS, "Greenland-Robins interval", estimand=RISK_RATIO,
           weights="Mantel-Haenszel"),
    Method("mh_risk_ratio.test_based", "measure", "Mantel-Haenszel {risk} ratio",
           partial(mantel_haenszel.test_based, RISK_RATIO), ("miettinen1976",), _OF_RISKS, "test-based interval",
           estimand=RISK_RATIO, weights="Mantel-Haenszel", test_based=True),
    Method("logit_risk_ratio", "measure", "inverse-variance {risk} ratio", partial(inverse_variance.pooled, RISK_RATIO),
           ("woolf1955",), _OF_RISKS, "logit interval", estimand=RISK_RATIO, weights="inverse-variance"),
    Method("mh_risk_difference.sato", "measure", "Mantel-Haenszel {risk} difference", mantel_haenszel.risk_difference,
           ("greenland1985", "sato1989"), _OF_RISKS, "Sato interval", estimand=RISK_DIFFERENCE,
           weights="Mantel-Haenszel"),
    Method("logit_odds_ratio", "measure", "inverse-variance odds ratio", partial(inverse_variance.pooled, ODDS_RATIO),
           ("woolf1955",), (TWO_OUTCOMES,), "logit interval", estimand=ODDS_RATIO, weights="inverse-variance"),
    Method("breslow_day", "check", "the Breslow-Day test", breslow_day.uncorrected, ("breslow1980",), (TWO_BY_TWO,),
           estimand=ODDS_RATIO),
    Method("breslow_day_tarone", "check", "the Breslow-Day test with Tarone's correction", breslow_day.tarone,
           ("breslow1980", "tarone1985"), (TWO_BY_TWO,), estimand=ODDS_RATIO),
    *(Method(f"woolf_homogeneity.{scale.id}", "check", f"Woolf's test of the {scale.name}s",
             partial(inverse_variance.homogeneity, scale), ("woolf1955",), (*more, TWO_BY_TWO), estimand=scale)
      for scale, more in ((ODDS_RATIO, ()), (RISK_RATIO, (RISKS,)), (RISK_DIFFERENCE, (RISKS,)))),
    needs=(needs.POOLABLE, needs.STRATA),
)
# fmt: on
METHODS = group(*_FOR_STRATA_OF_ANY_SIZE, *_OTHERS, takes=Strata, adjusted=True, form_of="cmh")
