"""The trend of an ordered exposure in a model. The expected values are from statsmodels' formulas."""

import numpy as np
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf

from outcomes.outcome_support import assert_sound, table_of, text_of
from papers.paper_support import subjects

BANDS = ["Young", "Middle", "Old"]
ROWS = subjects(600).assign(rank=lambda rows: (rows.age - 20) // 20, years=lambda rows: 1 + rows.index % 9)
ROWS = ROWS.assign(band=np.take(BANDS, ROWS["rank"]), score=np.take([30, 50, 90], ROWS["rank"]))
EXPOSURE = {"name": "band", "levels": BANDS, "ordered": True, "reference": "Middle"}
STUDY = {"format": 2, "design": "cohort", "exposure": EXPOSURE, "outcome": "illness", "adjust_for": ["smoking"]}
TERMS = "~ score + smoking"
MODELS = {
    "risks": ({}, lambda: smf.glm(f"illness {TERMS}", ROWS, family=sm.families.Poisson()).fit(cov_type="HC0")),
    "odds": ({"design": "case-control"}, lambda: smf.logit(f"illness {TERMS}", ROWS).fit(disp=0)),
    "means": ({"outcome": {"name": "weight", "type": "number"}}, lambda: smf.ols(f"weight {TERMS}", ROWS).fit()),
    "rates": (
        {"data": {"file": "-", "time": "years"}},
        lambda: smf.glm(f"illness {TERMS}", ROWS, family=sm.families.Poisson(), exposure=ROWS.years).fit(),
    ),
    "hazards": (
        {"outcome": {"name": "illness", "time": "years"}},
        lambda: smf.phreg(f"years {TERMS}", ROWS, status=ROWS.illness, ties="efron").fit(),
    ),
}


@pytest.mark.parametrize("kind", MODELS)
def test_it_is_the_test_of_the_scores_in_the_main_model(kind):
    keys, fitting = MODELS[kind]
    fit = fitting()
    table = assert_sound(STUDY | keys | {"exposure": EXPOSURE | {"scores": [30, 50, 90]}}, ROWS)
    known = np.asarray(fit.pvalues)[fit.model.exog_names.index("score")]
    assert table["results"]["adjusted_trend"]["p"] == pytest.approx(known, rel=1e-4)


@pytest.mark.parametrize("listed", [{}, {"levels": BANDS[::-1], "descending": True}], ids=["upwards", "downwards"])
@pytest.mark.parametrize(("event", "way"), [(1, "upward"), (0, "downward")])
def test_its_way_is_told_from_the_low_end(listed, event, way):
    source = STUDY | {"exposure": EXPOSURE | listed, "outcome": {"name": "illness", "event": event}}
    paper = text_of(source, ROWS, "summary")
    assert f"the linear trend from “Young” to “Old” was {way} and statistically significant" in paper
    assert "entering its levels as the scores 1, 2 and 3" in paper


def test_no_trend_is_claimed_where_there_is_none():
    source = STUDY | MODELS["means"][0]
    assert table_of(source, ROWS)["results"]["adjusted_trend"]["p"] > 0.05
    assert "After adjustment, there is not enough evidence of a linear trend" in text_of(source, ROWS)


def test_levels_without_an_order_have_none():
    assert "adjusted_trend" not in table_of(STUDY | {"exposure": EXPOSURE | {"ordered": False}}, ROWS)["results"]
