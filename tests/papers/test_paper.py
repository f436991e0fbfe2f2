"""A study from rows as one paper: what it holds, how its numbers are set, and the names that reach them."""

import json
import math
import re
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import studyreport
from papers.paper_support import analysis_of, first_table, paper_of, refusal, subjects
from support import COHORT, RESULT_SCHEMA, ROOT, assert_reads_cleanly, assert_steps_recompute, visible_text, write

ROWS = subjects()
# 27/295 against 52/307, as Elmunzer et al. (2012) give them: a risk ratio of 0.54 (0.35 to 0.84), p = 0.005.
TRIAL = pd.DataFrame({"smoking": [1, 1, 0, 0], "illness": [1, 0, 1, 0], "n": [27, 268, 52, 255]})
COUNTED = {"design": "trial", "data": {"count": "n"}}


def markdown(rows, **keys):
    return studyreport.render(analysis_of(rows, **keys), "md", detail="summary")


def test_numbers_are_in_journal_style_only_in_the_paper():
    assert "27/295 (9.2%) 52/307 (16.9%) 0.54 (0.35 to 0.84) −7.8 (−13.1 to −2.5) 0.005" in paper_of(TRIAL, **COUNTED)
    assert "0.540 (95% CI 0.349 to 0.836)" in first_table(TRIAL, **COUNTED)["conclusion"]


@pytest.mark.parametrize(("style", "shown"), [
    ({"decimals": 3}, "0.540 (0.349 to 0.836)"),
    ({"percent_decimals": 0}, "27/295 (9%) 52/307 (17%)"),
    ({"smallest_p": 0.01}, "p < 0.01)"),
    ({"interval": "dash"}, "0.54 (0.35–0.84) −7.8 (−13.1 to −2.5)"),
    ({"interval": "comma"}, "0.54 (0.35, 0.84) −7.8 (−13.1, −2.5)"),
])  # fmt: skip
def test_style_sets_them(style, shown):
    assert shown in paper_of(TRIAL, **COUNTED, style=style)


def test_a_limit_near_no_difference_keeps_its_side():
    """By hand, 11/26 against 23/96 has a lower limit of 0.9960."""
    assert "(0.996 to 3.13)" in paper_of(TRIAL.assign(n=[11, 15, 23, 73]), **COUNTED)


def test_a_trial_takes_two_tables_two_figures_and_one_methods_section():
    keys = {"outcome": ["illness", "death"], "describe": ["age", "sex"], "subgroups": ["sex", "town"]}
    text = markdown(ROWS, design="trial", **keys)
    assert re.findall(r"\*\*(\w+ \d)\.", text) == ["Figure 1", "Table 1", "Table 2", "Figure 2"]
    assert text.count("Calculations were made") == 1
    assert "The primary outcome was “illness”; the secondary outcome was “death”." in text


def test_each_level_of_each_exposure_has_its_own_counts_and_estimates():
    keys = {"exposure": ["smoking", {"name": "town", "reference": "Bree"}], "adjust_for": ["smoking", "town", "age"]}
    text, smoking = markdown(ROWS, **keys), first_table(ROWS, **keys)["results"]
    for town, rows in ROWS.groupby("town"):
        assert f"{town} | {rows.illness.sum()}/{len(rows)} ({100 * rows.illness.mean():.1f}%) |" in text
    cells = [
        "{estimate:.2f} ({lower:.2f} to {upper:.2f})".format(**smoking[name])
        for name in ("risk_ratio.log", "adjusted_risk_ratio.robust")
    ]
    assert " |  | ".join(cells) in text
    assert re.search(r"Bree \| [^|]* \| Reference \|  \| Reference", text)


def test_a_test_that_is_not_the_usual_one_has_a_footnote():
    text = paper_of(ROWS.assign(rash=(ROWS.index < 5).astype(int)), outcome=["illness", "death", "rash"])
    assert re.search(r"rash [^A-Z]*\d† ", text)
    assert "Unless marked, p is from Pearson's chi-square test. † Fisher's exact test." in text
    assert re.search(r"\(Fisher's exact test \[\d\] for “rash”\)", text.partition("Results Participants")[0])


def test_effect_modification_gets_a_footnote_and_keeps_its_figures():
    rows = subjects(2000)
    rows["illness"] = rows.illness.where((rows.sex == "Male") | (rows.smoking == 0), rows.death)
    text = markdown(rows, exposure=["smoking", "death"], stratify_by="sex")
    assert "**smoking†**" in text and "—" not in text
    assert re.search(r"† The risk ratio differs between the strata of “sex”.*“Female”.*“Male”", text)


def test_a_crude_figure_is_never_the_stressed_one_beside_strata():
    text = visible_text(
        studyreport.render(
            studyreport.analyze(studyreport.load(ROOT / "examples/whickham-write-up.yaml")), detail="summary"
        )
    )
    assert "Overall, crude 0.76" in text and "Adjusted 1.21 (1.04 to 1.42)" in text


def test_the_methods_name_only_what_the_paper_holds():
    plain, asked = (paper_of(ROWS, **keys) for keys in ({}, {"methods": ["odds_ratio.exact"]}))
    assert "odds" not in plain
    assert all("conditional odds ratio" in part.lower() for part in asked.split("3 Results"))


NAMED = {
    "design": "trial",
    "outcome": ["illness", "death"],
    "describe": ["age", "sex"],
    "adjust_for": "age",
    "subgroups": "sex",
}
SMOKERS, WOMEN = ROWS[ROWS.smoking == 1], ROWS[ROWS.sex == "Female"]


def risk_ratio(rows, outcome="illness", by="smoking", levels=(1, 0)):
    return rows[outcome][rows[by] == levels[0]].mean() / rows[outcome][rows[by] == levels[1]].mean()


@pytest.mark.parametrize(("name", "value", "keys"), [
    ("risk_ratio.estimate", risk_ratio(ROWS), {}),
    ("death.risk_ratio.estimate", risk_ratio(ROWS, "death"), {}),
    ("subgroups.sex.female.estimate", risk_ratio(WOMEN), {}),
    ("subgroups.sex.df", 1, {}),
    ("describe.n.1", len(SMOKERS), {}),
    ("describe.age.1.mean", SMOKERS.age.mean(), {}),
    ("describe.sex.1.female", (SMOKERS.sex == "Female").sum(), {}),
    ("bree.risk_ratio.estimate", risk_ratio(ROWS, "illness", "town", ("Bree", "Crail")),
     {"exposure": "town", "subgroups": []}),
])  # fmt: skip
def test_names_and_claims_reach_the_new_results(run, name, value, keys):
    ROWS.to_csv("rows.csv", index=False)

    def build(claimed):
        own = {"data": "rows.csv", "text": {"discussion": f"It is {{{{ {name} }}}}!"}, "expect": {name: claimed}}
        write("s.yaml", json.dumps({"exposure": "smoking"} | NAMED | keys | own))
        return run("build", "s.yaml", "-f", "md", "--detail", "summary")

    assert build(f"{value:.2f}").exit_code == 0
    assert float(re.search(r"It is ([\d.]+)", Path("reports/s.md").read_text("utf-8"))[1]) == pytest.approx(value, 0.01)
    assert build(f"{value + 1:.2f}").output.count("no longer holds") == 1


def test_a_name_that_needs_a_level_says_so():
    assert "for each level" in refusal(ROWS, exposure="town", text="{{ risk_ratio }}")


@pytest.mark.parametrize("key", ["describe", "adjust_for", "subgroups"])
def test_typed_counts_take_no_keys_of_rows(errors, key):
    (problem,) = errors(f"{COHORT}{key}: [age]\n")
    assert f"'{key}' needs 'data'" in problem.message and problem.line == 8


def test_a_label_stays_text():
    name = "<b>x</b> & $1"
    page = studyreport.render(
        analysis_of(ROWS.rename(columns={"sex": name}), adjust_for=name, subgroups=name), detail="summary"
    )
    assert "<b>x" not in page and visible_text(page).count(name) > 4


@settings(max_examples=40)
@given(
    st.sampled_from([12, 40, 300]),
    st.integers(0, 50),
    st.sampled_from([
        {"design": "trial"}, {"design": "cross-sectional"}, {"design": "case-control"}, {"data": {"time": "weight"}},
        {"design": "matched-case-control", "data": {"match": "set"}, "subgroups": []},
    ]),
    st.sampled_from([
        {}, {"subgroups": ["sex"]}, {"exposure": ["smoking", "death"]}, {"exposure": "town"}, {"alternative": "less"},
        {"outcome": [{"name": name, "levels": [1, 0]} for name in ("illness", "death")]}, {"methods": "all"},
        {"exposure": {"name": "age", "cut": [40, 60]}}, {"stratify_by": {"name": "sex", "role": "mediator"}},
    ]),
    st.sampled_from([[], ["age"], ["age", "sex", "town"]]),
    st.sampled_from(["worked", "summary"]),
)  # fmt: skip
def test_any_study_of_rows_is_refused_clearly_or_holds_together(size, seed, design, keys, covariates, detail):
    rows = subjects(size, seed).assign(set=lambda rows: rows.groupby("illness").cumcount())
    rows.loc[seed % 7 :: 11, "age"] = None
    try:
        analysis = analysis_of(rows, describe=["weight", "town"], adjust_for=covariates, **keys | design)
    except studyreport.StudyError as error:
        assert size < 300 or "stratify_by" in keys or "exposure" in keys or "outcome" in keys, str(error)
        return
    RESULT_SCHEMA.validate(whole := json.loads(studyreport.render(analysis, "json")))
    text = visible_text(studyreport.render(analysis, detail=detail))
    assert_reads_cleanly(text)
    for table in whole["tables"]:
        assert_steps_recompute(table)
        cautions = [re.split(r"[\d(]", each["text"])[0] for each in table["findings"] if each["caution"]]
        # A paper words some of them in its own way.
        assert detail == "summary" or [caution for caution in cautions if caution not in text] == []
    assert detail == "worked" or not re.search("study file|adjust_for|Merge |Leave it|Check ", text)


def test_a_starters_suggestions_can_be_taken_up(run):
    ROWS.assign(id=range(400)).to_csv("rows.csv", index=False)
    assert run("new", "trial", "s.yaml", "--data", "rows.csv").exit_code == 0
    text, taken = re.subn(r"# (id|describe|adjust_for|subgroups|style):", r"\1:", Path("s.yaml").read_text("utf-8"))
    write("s.yaml", text)
    assert taken == 5 and run("build", "s.yaml", "--detail", "summary").exit_code == 0


def analyses(rows, *tables, **keys):
    return paper_of(rows, tables=[{"title": title, "data": {"where": where}} for title, where in tables], **keys)


def test_each_analysis_at_a_margin_gets_its_own_verdict_in_the_order_written():
    """By hand, 70/100 against 85/100 is 15 points worse; 840/1000 against 850/1000 has limits near −4 and +2."""
    cells = [(1, 1, 70, 0), (1, 0, 330, 0), (0, 1, 85, 0), (0, 0, 15, 0), (1, 1, 840, 1), (1, 0, 160, 1)]
    cells += [(0, 1, 850, 1), (0, 0, 150, 1)]
    rows = pd.DataFrame([cell for cell in cells for _ in range(cell[2])], columns=["smoking", "illness", "n", "kept"])
    keys = {"design": "trial", "outcome": {"name": "illness", "favourable": True}, "margin": {"risk_difference": 0.1}}
    text = analyses(rows, ("Everyone", {}), ("Adherent", {"kept": 1}), **keys)
    first, second = text.partition("Results.")[2].partition("Methods")[0].split("Adherent.")
    assert "was not shown" in first
    assert "which shows non-inferiority" in second
    assert "association" not in first + second
    assert text.count("The margin of non-inferiority was") == 1
    assert "“Adherent” keeps only those where kept is 1, and analyses 2,000" in text


def test_tables_of_different_people_are_not_told_as_one_flow():
    text = analyses(ROWS, ("Men", {"sex": "Male"}), ("Women", {"sex": "Female"}))
    assert "Records were included where" not in text
    assert "The flow of participants" not in text


def test_an_exposure_is_not_stratified_by_itself():
    tables = analysis_of(ROWS, exposure=["smoking", "death"], stratify_by="smoking").to_dict()["tables"]
    assert [len(table["strata"]) for table in tables] == [0, 2]
    assert tables[0]["counts"] == first_table(ROWS)["counts"]


def test_outcomes_that_share_one_time_are_cautioned():
    tables = analysis_of(ROWS, outcome=["illness", "death"], data={"time": "weight"}).to_dict()["tables"]
    assert ["shared_time" in [found["code"] for found in table["findings"]] for table in tables] == [False, True]


def test_matched_sets_take_an_exposure_of_three_levels():
    """The adjusted ratios are those of statsmodels on the ungrouped rows."""
    from statsmodels.discrete.conditional_models import ConditionalLogit

    rows = ROWS[:300].assign(set=[at // 3 for at in range(300)], illness=[1, 0, 0] * 100)
    keys = {
        "design": "matched-case-control",
        "exposure": {"name": "town", "reference": "Alby"},
        "data": {"match": "set"},
    }
    x = pd.get_dummies(rows.town, dtype=float)[["Bree", "Crail"]].assign(age=rows.age)
    beta = ConditionalLogit(rows.illness, x, groups=rows["set"]).fit(method="newton").params
    for part in first_table(rows, **keys, adjust_for="age")["contrasts"]:
        assert math.log(part["results"]["adjusted_odds_ratio.conditional"]["estimate"]) == pytest.approx(
            beta[part["label"]]
        )
    for more in ({}, {"adjust_for": "age"}, {"methods": "all"}):
        assert "They made 100 matched sets of 3." in paper_of(rows, **keys, **more)
        assert_reads_cleanly(visible_text(studyreport.render(analysis_of(rows, **keys, **more))))
