"""The standard library's tails and quantiles, against SciPy's."""

import pytest
from scipy import stats

from studyreport.methods.tails import chi_square_quantile, chi_square_tail, normal_quantile, normal_tail


@pytest.mark.parametrize("z", [-9, -1.96, 0, 1e-8, 0.3, 1.96, 8, 37])
def test_a_tail_keeps_its_digits_however_small_it_is(z):
    assert normal_tail(z) == pytest.approx(stats.norm.sf(z), rel=1e-12, abs=0)
    assert chi_square_tail(z * z, 1) == pytest.approx(stats.chi2.sf(z * z, 1), rel=1e-12, abs=0)


@pytest.mark.parametrize("tail", [1e-300, 1e-12, 0.001, 0.05, 0.49, 0.8])
def test_a_quantile(tail):
    assert normal_quantile(tail) == pytest.approx(stats.norm.isf(tail), rel=1e-13)
    assert chi_square_quantile(tail, 1) == pytest.approx(stats.chi2.isf(tail, 1), rel=1e-12)
