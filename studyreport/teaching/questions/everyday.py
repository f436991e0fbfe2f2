"""The everyday names of what can be asked."""

import re
from typing import Any

from studyreport.labels import folded
from studyreport.methods.registry import METHODS
from studyreport.planner.plan import Plan

_NAMES = {
    "test": "right_test which_test",
    "expected_counts": "expected expected_count expected_frequencies expected_values",
    "interval": "ci confidence_interval",
    "df": "degrees_of_freedom",
    "p": "p_value pvalue",
    "critical_value": "critical",
    "statistic": "test_statistic",
    "standard_error": "se",
    "risk": "attack_rate attack_rates cumulative_incidence incidence_proportion prevalence prevalences risks",
    "rate": "rates incidence_rate incidence_density mortality_rate crude_rate",
    "reference": "unexposed non_exposed",
    "overall": "total all everyone",
    "exposure": "share_exposed proportion_exposed exposure_prevalence",
    "risk_ratio": "relative_risk rr attack_rate_ratio prevalence_ratio",
    "odds_ratio": "or prevalence_odds_ratio cross_product",
    "risk_difference": "rd attributable_risk excess_risk prevalence_difference",
    "rate_ratio": "incidence_rate_ratio irr",
    "vaccine_effectiveness": "vaccine_efficacy efficacy effectiveness ve",
    "relative_risk_reduction": "rrr relative_reduction",
    "absolute_risk_reduction": "arr absolute_reduction",
    "nnt": "number_needed_to_treat number_needed_to_harm nnh",
    "attributable_fraction.exposed": "attributable_proportion attributable_risk_percent prevented_fraction",
    "attributable_fraction.population": "paf population_attributable_fraction population_attributable_risk_percent",
    "chi_square": "chi_squared chisquare chi2 χ2",
    "fisher": "fishers fishers_exact fisher_exact fishers_exact_test",
    "ppv": "positive_predictive_value",
    "npv": "negative_predictive_value",
    "lr_positive": "positive_likelihood_ratio",
    "lr_negative": "negative_likelihood_ratio",
    "standardised_rate": "standardized_rate adjusted_rate age_adjusted_rate",
    "expected_events": "expected_deaths expected_cases",
    "stratum_rates": "age_specific_rates specific_rates",
    "observed_agreement": "percent_agreement",
    "chance_agreement": "expected_agreement",
    "table": "counts two_by_two 2x2",
    "table_probability": "fisher_table",
    "sd": "standard_deviation",
    "q1": "lower_quartile first_quartile",
    "q3": "upper_quartile third_quartile",
    "iqr": "interquartile_range",
    "cv": "coefficient_of_variation",
    "r_squared": "r2",
    "hazard_ratio": "hr",
    "survival": "kaplan_meier",
    "log_rank": "logrank",
    "mean_difference": "difference_in_means",
    "z_proportions": "two_proportion_z two_proportions z_two_proportions",
    "reason": "why",
}
_STANDS_FOR = {other: name for name, others in _NAMES.items() for other in others.split()}
_WHOLE_NAMES = {"exposed.cases": "exposure.cases", "exposed.controls": "exposure.controls"}
_WHOLE_NAMES |= {"fisher.probability": "table_probability"}
_CHI_SQUARES = ("mcnemar", "stuart_maxwell", "goodness_of_fit", "rate_score", "pearson")


def _chi_square(plan: Plan[Any]) -> str:
    """The planned test if it is one; else the design's plain one."""
    planned = plan.primary("test")
    if planned and not (planned.exact or planned.is_standardised):
        return planned.id
    others = ("cmh", *_CHI_SQUARES) if len(plan.data.layers) > 1 else _CHI_SQUARES
    return next((name for name in others if not METHODS[name].obstacle(plan.table)), "pearson")


def usual_name(written: str, plan: Plan[Any]) -> str:
    parts = re.sub(r"[\s-]+", "_", folded(written).replace("'", "").replace("’", "")).split(".")
    if parts[0] == "incidence" and not plan.data.landmarks:
        parts[0] = "rate" if plan.table.design.frequency == "rate" else "risk"
    if parts == ["prevalence"] and plan.first_of("sensitivity"):
        parts.append("overall")
    parts = [_STANDS_FOR.get(part, part) for part in parts]
    parts[0] = _chi_square(plan) if parts[0] == "chi_square" else parts[0]
    name = ".".join(parts)
    if plan.first_of("proportion") or plan.first_of("rate"):
        # One group has no others to be told from.
        name = re.sub(r"^risk\b", "proportion", name).replace(".overall", "")
    return _WHOLE_NAMES.get(name, name)
