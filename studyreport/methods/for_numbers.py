"""The methods for a number as the outcome."""

from functools import partial
from typing import Any

from studyreport.methods import anova, medians, ranks, t_tests
from studyreport.methods.estimands import MEAN, MEAN_DIFFERENCE, MEDIAN, MEDIAN_DIFFERENCE
from studyreport.methods.method import Method, group
from studyreport.methods.needs import JUST_TWO_GROUPS, NUMBERS, ORDERED_RUN, SEVERAL_EXPOSURES, SOME_GROUPS, TableNeed
from studyreport.methods.samples import OneSample, Samples
from studyreport.study.model import Table


def _has_values(table: Table[Any]) -> bool:
    one = table.offers(OneSample)
    groups = table.offers(Samples)
    return bool(one.sample.values if one else groups and all(sample.values for sample in groups.samples))


def _is_tested(table: Table[Any]) -> bool:
    one = table.offers(OneSample)
    return one is not None and (table.design.is_paired or one.against is not None)


_VALUES = TableNeed("each value", _has_values, "it needs each value, not just means", "Give 'values' or 'data'.")
_ONE = TableNeed("one group", lambda table: table.data.shape[0] == 1, "it is for one group", "Remove it.")
_PAIRED = TableNeed("pairs", lambda table: table.design.is_paired, "it is for pairs", "Use 'design: paired'.")
_AGAINST = TableNeed("against", _is_tested, "it needs one group and a value to test against", "Add 'against'.")
_AGAINST_OR_PAIRED = _AGAINST._replace(scope="pairs, or one group with against")

# fmt: off
_OF_ONE_SAMPLE = group(
    Method("mean.t", "measure", "mean", t_tests.mean_interval, ("student1908",), (_ONE,), "t interval", estimand=MEAN),
    Method("mean.z", "measure", "mean", t_tests.normal_interval, ("altman1991",), (_ONE,), "normal interval",
           estimand=MEAN),
    Method("one_sample_t", "test", "the one-sample t test", t_tests.one_sample, ("student1908",), (_ONE, _AGAINST),
           directional=True, is_standardised=True),
    Method("median", "measure", "median", medians.median, ("conover1999",), (_ONE, _VALUES),
           "limits from the ordered values", estimand=MEDIAN, is_of_ranks=True),
    Method("sign_test", "test", "the sign test", ranks.sign_test, ("conover1999",), (_AGAINST_OR_PAIRED, _VALUES),
           exact=True, directional=True, is_of_ranks=True),
    Method("paired_t", "test", "the paired t test", t_tests.one_sample, ("student1908",), (_PAIRED,),
           directional=True, is_standardised=True),
    Method("mean_change", "measure", "mean change", t_tests.mean_interval, ("student1908",), (_PAIRED,), "t interval",
           estimand=MEAN_DIFFERENCE._replace(name="mean change")),
    Method("signed_rank", "test", "the Wilcoxon signed-rank test", ranks.signed_rank, ("wilcoxon1945",),
           (_AGAINST_OR_PAIRED, _VALUES), directional=True, is_of_ranks=True),
    Method("median_change", "measure", "pseudo-median change", medians.paired_shift, ("hodges1963",),
           (_PAIRED, _VALUES), "Hodges-Lehmann", estimand=MEDIAN_DIFFERENCE._replace(name="pseudo-median change"),
           is_of_ranks=True),
    takes=OneSample,
)
_OF_GROUPS = group(
    Method("welch", "test", "Welch's t test", partial(t_tests.two_samples, False), ("welch1947",), (JUST_TWO_GROUPS,),
           directional=True, is_standardised=True),
    Method("student", "test", "Student's t test", partial(t_tests.two_samples, True), ("student1908",),
           (JUST_TWO_GROUPS,), directional=True, is_standardised=True),
    Method("mann_whitney", "test", "the Mann-Whitney test", ranks.mann_whitney, ("mann1947",),
           (JUST_TWO_GROUPS, _VALUES), directional=True, is_of_ranks=True),
    Method("welch_anova", "test", "Welch's analysis of variance", anova.welch_anova, ("welch1951",), (SOME_GROUPS,)),
    Method("anova", "test", "the one-way analysis of variance", anova.anova, ("fisher1925",), (SOME_GROUPS,)),
    Method("kruskal_wallis", "test", "the Kruskal-Wallis test", ranks.kruskal_wallis, ("kruskal1952",),
           (SOME_GROUPS, _VALUES), is_of_ranks=True),
    Method("mean_trend", "test", "the test for a linear trend in the means", anova.linear_trend, ("altman1991",),
           (ORDERED_RUN,), order="scores", is_standardised=True),
    Method("mean_difference.welch", "measure", "mean difference", partial(t_tests.mean_difference, False),
           ("welch1947",), (SOME_GROUPS,), "Welch's interval", estimand=MEAN_DIFFERENCE),
    Method("mean_difference.pooled", "measure", "mean difference", partial(t_tests.mean_difference, True),
           ("student1908",), (SOME_GROUPS,), "pooled-variance interval", estimand=MEAN_DIFFERENCE),
    Method("mean_difference.tukey", "measure", "mean difference", anova.tukey, ("kramer1956",), (SOME_GROUPS,),
           "Tukey's interval", estimand=MEAN_DIFFERENCE, is_simultaneous=True),
    Method("hodges_lehmann", "measure", "median difference", medians.shift, ("hodges1963",), (SOME_GROUPS, _VALUES),
           "Hodges-Lehmann", estimand=MEDIAN_DIFFERENCE, is_of_ranks=True),
    Method("tukey_pairs", "follow-up", "Tukey's intervals for every pair", anova.tukey_pairs, ("kramer1956",),
           (SEVERAL_EXPOSURES,)),
    takes=Samples,
)
# fmt: on
METHODS = group(*_OF_ONE_SAMPLE, *_OF_GROUPS, needs=(NUMBERS,))
