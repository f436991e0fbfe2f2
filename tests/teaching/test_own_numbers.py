"""`draw`, `where`, and the functions of a formula. Distributions are SciPy's."""

import math

import pytest
from scipy import stats

from studyreport.teaching.marking.judging import judge
from support import visible_text
from teaching.set_support import COMMON, Built, problem, refusal, stated


def own(formula, **keys):
    return {"ask": [{"question": "Find it.", "formula": formula}], **keys}


def drawn(draw, size=30, **keys):
    built = Built(own("1 + 1", draw=draw, **keys), format=2, versions=size)
    return [dealt["drawn"] for dealt in built.problems()]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("pnorm(1.3)", stats.norm.cdf(1.3)),
        ("1 - pnorm(140, 120, 15)", stats.norm.sf(140, 120, 15)),
        ("pnorm(140, sd = 15, mean = 120, lower.tail = FALSE)", stats.norm.sf(140, 120, 15)),
        ("1 - pnorm(9)", stats.norm.sf(9)),
        ("qnorm(0.1, 50, 4)", stats.norm.ppf(0.1, 50, 4)),
        ("2 * pt(-2.3, 11)", 2 * stats.t.cdf(-2.3, 11)),
        ("qt(0.025, 7)", stats.t.ppf(0.025, 7)),
        ("pchisq(4.6, 2)", stats.chi2.cdf(4.6, 2)),
        ("qchisq(0.95, 3)", stats.chi2.ppf(0.95, 3)),
        ("dbinom(3, 12, 0.2)", stats.binom.pmf(3, 12, 0.2)),
        ("pbinom(30, 100, 0.35)", stats.binom.cdf(30, 100, 0.35)),
        ("pbinom(2, 10, 0.2, lower.tail = FALSE)", stats.binom.sf(2, 10, 0.2)),
        ("dpois(0, 2.5)", stats.poisson.pmf(0, 2.5)),
        ("ppois(4, 1.8)", stats.poisson.cdf(4, 1.8)),
        ("log10(2000)", math.log10(2000)),
        ("factorial(6) / choose(5, 2)", 72),
        ("round(2.345, 2) + round(2.5) + ceiling(0.1) + floor(1.9)", 7.35),
    ],
)
def test_a_function(formula, expected):
    assert Built(own(formula), format=2).problems()[0]["answers"][0]["value"] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "said"),
    [("pnorm()", "pnorm"), ("pt(2)", "pt"), ("pnorm(1, scale = 2)", "scale"), ("pnrom(1)", "pnrom"), ("mu + 1", "mu")],
)
def test_a_faulty_formula_is_named(formula, said):
    assert said in refusal(own(formula), format=2)


def test_a_normal_probability_shows_its_z_and_its_area():
    key = Built(own("1 - pnorm(140, 120, 15)"), format=2).file("html", "key")
    assert "<svg" in key and "The shaded area above z = 1.33 is 0.0912" in " ".join(visible_text(key).split())


def test_a_printed_table_with_z_to_two_decimals_is_accepted():
    answer = Built(own("1 - pnorm(140, 120, 15)"), format=2).sheets[0].parts["1a"].answer
    assert [judge(answer, [text]).status for text in ("0.0918", "0.0912", "0.9088")] == ["right", "right", "wrong"]


def test_each_kind_of_draw():
    draw = {
        "x": {"from": 1, "to": 2, "step": 0.25},
        "y": {"one_of": ["5%", "10%"]},
        "who": {"one_of": ["men", "women"]},
    }
    found = drawn(draw | {"twice": "2 * x", "third": {"formula": "x / 3", "decimals": 1}})
    assert [{each[name] for each in found} for name in draw] == [{1, 1.25, 1.5, 1.75, 2}, {0.05, 0.1}, {"men", "women"}]
    assert all((each["twice"], each["third"]) == (2 * each["x"], round(each["x"] / 3, 1)) for each in found)


def test_every_draw_meets_the_conditions():
    found = drawn({"x": {"from": 1, "to": 40}, "y": {"from": 1, "to": 40}}, where=["x < y", "x + y > 30 or x == 1"])
    assert all(each["x"] < each["y"] and (each["x"] + each["y"] > 30 or each["x"] == 1) for each in found)


def test_a_condition_that_no_draw_meets_is_counted():
    assert "2,000 failed 'x > 9'" in refusal(own("x", draw={"x": {"from": 1, "to": 5}}, where="x > 9"), format=2)


def test_another_name_or_more_versions_change_no_value():
    x = {"x": {"from": 1, "to": 10**6}}
    assert [each["x"] for each in drawn({"w": {"from": 1, "to": 9}} | x, 8)][:4] == [each["x"] for each in drawn(x, 4)]


def test_a_derived_value_that_is_printed_is_used_as_printed():
    keys = {"draw": {"x": {"one_of": [2]}, "y": "x / 3"}, "prompt": "Take {{ y }}."}
    built = Built(own("3000 * y", **keys), format=2)
    assert "Take 0.6667." in built.file("md", "worksheet") and built.problems()[0]["answers"][0]["value"] == 2000.1


def test_drawn_values_serve_beside_a_study_and_in_choices():
    choice = {"question": "Which?", "choices": ["{{ k }} cases", "None"], "answer": "{{ k }} cases"}
    source = problem(stated(COMMON), {"question": "How many?", "formula": "k * risk.exposed"}, choice, vary=True)
    for dealt in Built(source | {"draw": {"k": {"from": 500, "to": 900}}}, format=2, versions=4).problems():
        (a, b), _ = dealt["counts"]
        k = dealt["drawn"]["k"]
        assert [each["value"] for each in dealt["answers"]] == [pytest.approx(k * a / (a + b)), f"{k} cases"]


@pytest.mark.parametrize(
    ("draw", "said"),
    [
        ({"x": {"from": 5, "to": 1}}, "falls from 5 to 1"),
        ({"x": {"from": 1}}, "both 'from' and 'to'"),
        ({"x": {"from": 1, "to": 5, "step": 0}}, "above 0"),
        ({"x": {"from": "1%", "to": 5}}, "percentages"),
        ({"x": {"one_of": ["a", "b"]}}, "may be a word"),
        ({"x": "y + 1", "y": 2}, "'y'"),
    ],
)
def test_a_faulty_draw(draw, said):
    assert said in refusal(own("x", draw=draw), format=2)
