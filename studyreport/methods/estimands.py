"""What a measure estimates, however it does so: the crude, matched and pooled odds ratios all estimate the same."""

from typing import Literal, NamedTuple


class Estimand(NamedTuple):
    id: str
    name: str
    """With {risk} or {hazard} for a word that the design chooses."""
    scale: Literal["ratio", "difference", "other"]
    unit: Literal["", "%", "points"] = ""
    """Differences and fractions are worked as proportions, but read as percentages."""
    is_rate: bool = False
    """Whether it is shown for the amount of time that the table's rates are."""


RISK_RATIO = Estimand("risk_ratio", "{risk} ratio", "ratio")
RISK_DIFFERENCE = Estimand("risk_difference", "{risk} difference", "difference", "points")
ODDS_RATIO = Estimand("odds_ratio", "odds ratio", "ratio")
FRACTION = Estimand("fraction", "fraction", "other", "%")
PROPORTION = Estimand("proportion", "proportion", "other", "%")
NUMBER_NEEDED = Estimand("nnt", "number needed to treat", "other")
PAIRED_DIFFERENCE = Estimand("paired_difference", "paired difference", "difference", "points")
LIKELIHOOD_RATIO = Estimand("likelihood_ratio", "likelihood ratio", "ratio")
GAMMA = Estimand("gamma", "gamma", "other")
MEAN = Estimand("mean", "mean", "other")
MEDIAN = Estimand("median", "median", "other")
MEAN_DIFFERENCE = Estimand("mean_difference", "mean difference", "difference")
MEDIAN_DIFFERENCE = Estimand("median_difference", "median difference", "difference")
HEDGES_G = Estimand("hedges_g", "standardised mean difference", "difference")
SLOPE = Estimand("slope", "slope", "difference")
HAZARD_RATIO = Estimand("hazard_ratio", "{hazard} ratio", "ratio")
EFFECTS = {estimand.id: estimand for estimand in (RISK_RATIO, RISK_DIFFERENCE, ODDS_RATIO)}
"""Those that say which of two groups of subjects is higher, and by how much."""
