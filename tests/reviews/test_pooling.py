"""Each kind of sheet, against metafor."""

import pytest

from reviews.review_support import ARM, KINDS, METAFOR, limits, table_of

EACH_KIND = pytest.mark.parametrize("kind", KINDS)
MODELS = pytest.mark.parametrize(("model", "conventions"), [("dl", "textbook"), ("reml", "modern")])


def close_to(values):
    return pytest.approx(values, rel=2e-5, abs=1e-9)


@EACH_KIND
@MODELS
def test_the_random_effects_estimate_leads(kind, model, conventions):
    table = table_of(kind, conventions=conventions)
    result = table["results"][table["primary"]["measure"]]
    assert table["primary"]["measure"] == f"random_{kind}.{model}"
    assert [*limits(result), result["tau2"]] == close_to(METAFOR[kind][model])


@EACH_KIND
def test_the_fixed_effect_estimate_and_q(kind):
    results = table_of(kind)["results"]
    fixed = results.get(f"fixed_{kind}") or results["logit_risk_ratio"]
    q = results.get("cochran_q") or results["woolf_homogeneity.risk_ratio"]
    assert [*limits(fixed), q["statistic"]] == close_to(METAFOR[kind]["fixed"])


@EACH_KIND
def test_eggers_test(kind):
    test = table_of(kind)["results"]["egger"]
    assert [test["statistic"], test["p"]] == close_to(METAFOR[kind]["egger"])


@EACH_KIND
@MODELS
def test_a_moderator_leaves_out_only_the_study_that_lacks_it(kind, model, conventions):
    table = table_of(kind, conventions=conventions, moderators="dose")
    (entry,) = table["moderators"]
    assert (entry["studies"], len(table["strata"])) == (11, 12)
    assert [*limits(entry["slope"]), entry["test"]["p"]] == close_to(METAFOR[kind][f"slope {model}"])


@EACH_KIND
@MODELS
def test_each_study_is_left_out_in_the_order_of_the_file(kind, model, conventions):
    entry = table_of(kind, conventions=conventions)["leave_one_out"][2]
    assert entry["label"] == "Kirk"
    assert limits(entry) == close_to(METAFOR[kind][f"without {model}"])


@EACH_KIND
@MODELS
def test_subgroups_are_compared_though_one_has_one_study(kind, model, conventions):
    (found,) = table_of(kind, conventions=conventions, subgroups="site")["subgroups"]
    assert ([level["label"] for level in found["levels"]], found["missing"]) == (["Clinic", "Home", "Ward"], 1)
    assert [found["interaction"][key] for key in ("statistic", "p")] == close_to(METAFOR[kind][f"between {model}"])


@pytest.mark.parametrize("kind", ["risk_ratio", "mean_difference", "hedges_g"])
def test_columns_follow_their_levels_whichever_is_the_reference(kind):
    columns = KINDS[kind][0]
    usual = METAFOR[kind]["dl"][0]
    listed = {"exposure": ARM | {"levels": ["Control", "Treated"]}, "columns": {k: v[::-1] for k, v in columns.items()}}
    named = {"columns": {key: {"Control": both[1], "Treated": both[0]} for key, both in columns.items()}}
    turned = {"exposure": ARM | {"reference": "Treated"}}
    found = [table_of(kind, **keys)["results"][f"random_{kind}.dl"]["estimate"] for keys in (listed, named, turned)]
    assert found == close_to([usual, usual, 1 / usual if kind == "risk_ratio" else -usual])


@pytest.mark.parametrize("measure", ["risk_ratio", "odds_ratio"])
def test_any_published_ratio_is_pooled_as_a_hazard_ratio_is(measure):
    results = table_of("hazard_ratio", measure=measure)["results"]
    assert limits(results[f"fixed_{measure}"]) == close_to(METAFOR["hazard_ratio"]["fixed"][:3])
    assert limits(results[f"random_{measure}.dl"]) == close_to(METAFOR["hazard_ratio"]["dl"][:3])
