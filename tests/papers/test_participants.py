"""Table 1, the flow of participants, derived columns, dates and ids."""

import itertools

import numpy as np
import pandas as pd
import polars as pl
import pytest

from papers.paper_support import first_table, paper_of, refusal, result_of, subjects
from studyreport.data import delimited

ROWS = subjects()


def described(rows, *variables, **keys):
    return result_of(rows, describe=list(variables), **keys)["describe"]


@pytest.mark.parametrize("size", [24, 25, 26, 27, 400])
def test_a_number_agrees_with_numpy(size):
    """Its averaged inverted distribution function is R's type 2."""
    rows = ROWS[:size]
    (found,) = described(rows, "weight")["variables"]
    groups = [rows.weight[rows.smoking == level] for level in (1, 0)]
    assert found["mean"] + found["sd"] == pytest.approx([g.mean() for g in groups] + [g.std() for g in groups])
    for key, share in (("q1", 0.25), ("median", 0.5), ("q3", 0.75)):
        assert found[key] == pytest.approx([np.quantile(g, share, method="averaged_inverted_cdf") for g in groups])
    assert found["smd"] == pytest.approx(
        abs(groups[0].mean() - groups[1].mean()) / np.mean([g.var() for g in groups]) ** 0.5
    )


@pytest.mark.parametrize("name", ["sex", "town"])
def test_a_category_agrees_with_yang_and_daltons_matrix(name):
    (found,), counts = described(ROWS, name)["variables"], pd.crosstab(ROWS[name], ROWS.smoking)[[1, 0]]
    p, q = (counts / counts.sum()).to_numpy()[1:].T
    covariance = (np.diag(p) - np.outer(p, p) + np.diag(q) - np.outer(q, q)) / 2
    assert found["counts"] == counts.to_numpy().tolist()
    assert found["smd"] == pytest.approx(((p - q) @ np.linalg.solve(covariance, p - q)) ** 0.5)


def test_of_three_groups_the_standardised_difference_is_the_largest_of_any_two():
    """By hand: the means are 2, 5 and 12, and the SDs 1, 2 and 7. The pairs give 3/√2.5, 10/5 and 7/√26.5."""
    rows = pd.DataFrame(
        {"arm": np.repeat(["A", "B", "C"], 3), "x": [1, 2, 3, 3, 5, 7, 5, 12, 19], "illness": [0, 1, 1] * 3}
    )
    (found,) = described(rows, {"column": "x", "summary": "mean"}, exposure="arm")["variables"]
    assert found["smd"] == pytest.approx(2)


def test_a_yes_or_no_has_the_standardised_difference_of_its_two_proportions():
    """By hand: 0.8 against 0.3, over the root of the mean of 0.16 and 0.21."""
    rows = pd.DataFrame({"smoking": [1] * 10 + [0] * 10, "x": [1] * 8 + [0] * 9 + [1] * 3, "illness": [0, 1] * 10})
    assert described(rows, "x")["variables"][0]["smd"] == pytest.approx(0.5 / 0.185**0.5)


def test_groups_that_share_no_level_are_infinitely_far_apart():
    assert described(ROWS.assign(x=ROWS.smoking), "x")["variables"][0]["smd"] == "inf"


@pytest.mark.parametrize(("values", "keys", "kind"), [
    (10, {}, "category"), (11, {}, "number"), (10, {"type": "number"}, "number"),
    (40, {"type": "category"}, "category"),
    (40, {"cut": 20}, "category"), (5, {"summary": "median"}, "number"),
])  # fmt: skip
def test_a_column_of_over_ten_numbers_is_a_number(values, keys, kind):
    assert described(ROWS.assign(x=ROWS.index % values), {"name": "x", **keys})["variables"][0]["type"] == kind


@pytest.mark.parametrize(("keys", "by"), [
    ({}, "smoking"), ({"design": "case-control"}, "illness"), ({"exposure": ["smoking", "death"]}, "illness"),
])  # fmt: skip
def test_the_groups_are_those_that_were_sampled(keys, by):
    found = described(ROWS, "age", **keys)
    assert (found["by"], found["n"]) == (by, [ROWS[by].sum(), (1 - ROWS[by]).sum()])


GAPPY = ROWS.assign(
    illness=ROWS.illness.where(ROWS.index % 20 > 0),
    weight=ROWS.weight.where(ROWS.index % 9 > 0),
    smoking=ROWS.smoking.where(ROWS.index % 50 != 7),
)
WHERE = {"where": {"age": {"min": 30}, "town": {"not": "Crail"}}}
KEPT = GAPPY[(GAPPY.age >= 30) & (GAPPY.town != "Crail")]


def test_table_one_holds_the_eligible_whatever_else_they_lack():
    found, groups = described(GAPPY, "weight", data=WHERE), [KEPT[KEPT.smoking == level] for level in (1, 0)]
    assert found["n"] == list(map(len, groups))
    assert found["variables"][0]["missing"] == [group.weight.isna().sum() for group in groups]
    assert found["variables"][0]["mean"] == pytest.approx([group.weight.mean() for group in groups])


def test_the_flow_takes_each_criterion_in_turn_and_ends_in_the_groups():
    boxes = [
        "Assessed for eligibility n = 400",
        f"least 30” (n = {(GAPPY.age < 30).sum()})",
        f"Crail” (n = {((GAPPY.age >= 30) & (GAPPY.town == 'Crail')).sum()})",
        f"known (n = {KEPT.smoking.isna().sum()})",
        f"Included n = {KEPT.smoking.count()}",
    ]
    for level, label in ((1, "Yes"), (0, "No")):
        group = KEPT[KEPT.smoking == level]
        whole = len(group.dropna())
        boxes += [f"smoking: {label} n = {len(group)}", f"Analysed n = {whole} Not analysed (n = {len(group) - whole})"]
    text = paper_of(GAPPY, data=WHERE, adjust_for="weight")
    assert [box for box in boxes if box not in text] == []


EVERYTHING = {
    "data": WHERE | {"id": "id", "derive": {"either": {"any": [{"illness": 1}, {"death": 1}]}}},
    "outcome": ["either", "death"],
    "describe": ["age", {"name": "weight", "summary": "median"}, "town"],
    "adjust_for": ["weight", "sex"],
    "subgroups": [{"name": "age", "cut": 50}],
}


@pytest.fixture(params=["csv", "large csv", "parquet", "xlsx", "polars"])
def through(request, tmp_path, monkeypatch):
    """The rows, and the keys of `data`, for each kind of source."""

    def source(rows):
        path = tmp_path / f"rows.{request.param.split()[-1]}"
        frame = pl.DataFrame({name: [None if pd.isna(x) else x for x in rows[name].tolist()] for name in rows})
        if request.param == "polars":
            return frame, {}
        monkeypatch.setattr(delimited, "LARGE", 1 if "large" in request.param else 10**9)
        if request.param == "xlsx":
            rows.to_excel(path, index=False)
        else:
            (frame.write_parquet if request.param == "parquet" else frame.write_csv)(path)
        return None, {"file": str(path)}

    return source


def test_every_source_gives_the_same(through):
    rows = GAPPY.assign(id=range(400))
    frame, file = through(rows)
    found, expected = (
        result_of(frame, **EVERYTHING | {"data": EVERYTHING["data"] | file}),
        result_of(rows, **EVERYTHING),
    )
    assert found["describe"] == expected["describe"]
    for key in ("results", "subgroups", "counts"):
        assert found["tables"][0][key] == expected["tables"][0][key]


def test_a_repeated_id_is_named_unless_where_drops_its_twin(through):
    rows = ROWS.assign(id=[f"P{number}" for number in (*range(397), 5)] + [None, None], visit=[1] * 397 + [2] * 3)
    frame, file = through(rows)
    assert refusal(frame, data=file | {"id": "id"}) == "data.id: the column 'id' repeats 'P5' (2 rows)"
    assert first_table(frame, data=file | {"id": "id", "where": {"visit": 1}})["data"]["analysed"] == 397


A, B = {"a": 1}, {"b": 1}


@pytest.mark.parametrize(("rule", "logic"), [
    ({"any": [A, B]}, lambda a, b: a | b),
    ({"any": A | B}, lambda a, b: a | b),
    ({"all": [A, B]}, lambda a, b: a & b),
    (A | B, lambda a, b: a & b),
    ({"not": A}, lambda a, b: ~a),
    ({"not": {"any": [A, {"not": B}]}}, lambda a, b: ~(a | ~b)),
    ({"any": [A | B, {"b": 0}]}, lambda a, b: (a & b) | ~b),
])  # fmt: skip
def test_a_derived_column_follows_three_valued_logic(rule, logic):
    """As pandas' nullable booleans do. Each combination has its own power of 2, so none can pass for another."""
    rows = pd.DataFrame(itertools.product([1, 0, None], [1, 0, None], [1, 0]), columns=["a", "b", "smoking"])
    rows["n"] = 2 ** np.arange(len(rows))
    truth = logic(rows.a.astype("boolean"), rows.b.astype("boolean"))
    table = first_table(rows, data={"count": "n", "derive": {"illness": rule}})
    cells = [[rows.n[(rows.smoking == x) & (truth == y).fillna(False)].sum() for y in (True, False)] for x in (1, 0)]
    assert (table["counts"], table["data"]["missing_excluded"]) == (cells, rows.n[truth.isna()].sum())


def test_a_rule_may_use_an_earlier_one_and_where_may_use_either():
    data = {"derive": {"old": {"age": {"min": 60}}, "case": {"old": "yes", "illness": 1}}, "where": {"old": "yes"}}
    assert first_table(ROWS, data=data, outcome="case")["counts"] == first_table(ROWS[ROWS.age >= 60])["counts"]


@pytest.mark.parametrize(("derive", "words"), [
    ({"age": {"sex": "Male"}}, "already has a column 'age'"),
    ({"x": {"any": [{"height": 1}]}}, "no column 'height'"),
    ({"x": {"sex": "Mael"}}, "no row has 'Mael'"),
    ({"x": {"any": []}}, "at least 1"),
])  # fmt: skip
def test_a_faulty_rule_is_refused(derive, words):
    assert words in refusal(ROWS, data={"derive": derive})


DAYS = (
    pd.Series(pd.date_range("2024-05-20", periods=40)).sample(400, replace=True, random_state=1).reset_index(drop=True)
)
UP_TO = {"where": {"seen": {"max": "2024-06-05"}}}


@pytest.mark.parametrize("form", [
    None, "%Y-%m-%d", "%Y-%m-%dT14:30:00", "%Y/%m/%d", "%Y%m%d", "%d/%m/%Y", "%m/%d/%Y 09:15", "%d.%m.%y", "%d-%m-%Y",
    "%d %b %Y", "%d%b%Y", "%d-%b-%y", "%B %d, %Y",
])  # fmt: skip
def test_dates_are_read_in_their_usual_forms(form):
    rows = ROWS.assign(seen=DAYS.dt.strftime(form) if form else DAYS)
    assert first_table(rows, data=UP_TO)["data"]["analysed"] == (DAYS <= "2024-06-05").sum()
    assert first_table(rows, data={"where": {"seen": "2024-06-05"}})["data"]["analysed"] == (DAYS == "2024-06-05").sum()


def test_a_cut_makes_bands_of_dates():
    table = first_table(ROWS.assign(seen=DAYS), exposure={"name": "seen", "cut": ["2024-06-01", "2024-06-10"]})
    assert table["exposure"]["levels"] == ["Before 2024-06-01", "2024-06-01 to 2024-06-09", "From 2024-06-10"]
    assert sum(table["counts"][1]) == DAYS.between("2024-06-01", "2024-06-09").sum()


def test_day_and_month_that_could_be_either_way_round_are_refused_until_the_study_says():
    rows = ROWS.assign(seen=["05/06/2024", "04/07/2024", "07/04/2024", "01/12/2024"] * 100)
    assert "either way round" in refusal(rows, data=UP_TO)
    kept = [first_table(rows, data=UP_TO | {"dates": way})["data"]["analysed"] for way in ("day-first", "month-first")]
    assert kept == [200, 300]


@pytest.mark.parametrize(("values", "words"), [
    (["25/05/2024", "05/26/2024"], "the month first in '05/26/2024'"),
    (["2024-05-01", "2024-02-30"], "should hold dates, but has '2024-02-30'"),
    (["2024-05-01", "last week"], "should hold dates"),
])  # fmt: skip
def test_a_column_that_is_not_all_dates_of_one_kind_is_refused(values, words):
    assert words in refusal(ROWS.assign(seen=values * 200), data=UP_TO)
