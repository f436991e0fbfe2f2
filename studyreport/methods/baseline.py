"""The p-values of Table 1, for journals that ask for them. Each test goes with how its variable is summarised."""

from functools import lru_cache

from studyreport.methods.inputs import Crosstab, supports_chi_square
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.methods.results import Test
from studyreport.methods.samples import Samples, sample_of, units_for
from studyreport.study.design import Design
from studyreport.study.model import Level, Variable
from studyreport.study.participants import Described

_TESTS = {"mean": ("welch", "welch_anova"), "median": ("mann_whitney", "kruskal_wallis")}
"""For two groups, and for more."""


def _named(size: int) -> Variable:
    return Variable("", tuple(map(str, range(size))))


@lru_cache(maxsize=256)
def baseline_test(variable: Described, design: Design) -> tuple[Method, float] | None:
    """The test and its p-value, of those who have a value. None if the data allow none."""
    groups = [values for values in variable.values if values]
    met = sorted({value for values in groups for value, _ in values})
    if len(groups) < 2 or len(met) < 2:
        return None
    given: Crosstab | Samples
    if variable.summary == "category":
        counts = tuple(tuple(dict(values).get(level, 0) for level in met) for values in groups)
        given = Crosstab(counts, _named(len(groups)), _named(len(met)), design)
        method = METHODS["pearson" if supports_chi_square(given.expected) else "fisher"]
    else:
        samples = tuple(map(sample_of, groups))
        if variable.summary == "mean" and min(sample.size for sample in samples) < 2:
            return None
        given = Samples(exposure=_named(len(groups)), samples=samples, units=units_for("", samples))
        method = METHODS[_TESTS[variable.summary][len(groups) > 2]]
    result = method.function(given, Level())
    assert isinstance(result, Test)
    return None if result.p is None else (method, result.p)
