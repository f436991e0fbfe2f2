"""The methods for a table of pairs."""

from studyreport.methods import mcnemar, symmetry
from studyreport.methods.estimands import ODDS_RATIO, PAIRED_DIFFERENCE
from studyreport.methods.inputs import Cells, Square
from studyreport.methods.method import Method, group
from studyreport.methods.needs import PAIRS, RISKS, TWO_BY_TWO

# fmt: off
_MCNEMAR = group(
    Method("mcnemar", "test", "McNemar's test", mcnemar.uncorrected, ("mcnemar1947",)),
    Method("mcnemar_corrected", "test", "McNemar's test with continuity correction", mcnemar.with_correction,
           ("mcnemar1947", "edwards1948")),
    Method("mcnemar_exact", "test", "McNemar's exact test", mcnemar.exact, ("mcnemar1947",), exact=True),
    Method("mcnemar_midp", "test", "McNemar's mid-p test", mcnemar.mid_p, ("fagerland2013",), exact=True),
    needs=(TWO_BY_TWO,), takes=Cells, directional=True, form_of="mcnemar_corrected",
)
METHODS = group(
    *_MCNEMAR,
    Method("stuart_maxwell", "test", "the Stuart-Maxwell test", symmetry.stuart_maxwell, ("stuart1955", "maxwell1970"),
           takes=Square),
    Method("bowker", "test", "Bowker's test of symmetry", symmetry.bowker, ("bowker1948",), takes=Square),
    Method("matched_odds_ratio.log", "measure", "matched odds ratio", mcnemar.odds_ratio_log, ("breslow1980",),
           (TWO_BY_TWO,), "log interval", takes=Cells, estimand=ODDS_RATIO),
    Method("matched_odds_ratio.exact", "measure", "matched odds ratio", mcnemar.odds_ratio_exact, ("breslow1980",),
           (TWO_BY_TWO,), "exact interval", takes=Cells, estimand=ODDS_RATIO, exact=True),
    Method("paired_difference.wald", "measure", "paired difference", mcnemar.difference_wald, ("newcombe1998b",),
           (RISKS, TWO_BY_TWO), "Wald interval", takes=Cells, estimand=PAIRED_DIFFERENCE),
    Method("paired_difference.newcombe", "measure", "paired difference", mcnemar.difference_newcombe,
           ("newcombe1998b", "wilson1927"), (RISKS, TWO_BY_TWO), "Newcombe interval", takes=Cells,
           estimand=PAIRED_DIFFERENCE),
    needs=(PAIRS,),
)
# fmt: on
