"""A paper's sentences speak of what it shows, each about its own variable. Expected numbers are SciPy's and pandas'."""

import re

import pandas as pd
import pytest
from scipy import stats

import studyreport
from papers.paper_support import analysis_of, paper_of, subjects
from support import write

ROWS = subjects()
AGE = {"name": "Age", "column": "age", "cut": [40, 60], "reference": "Under 40"}
SEX = {"name": "sex", "reference": "Male"}
TRIAL = {"design": "rct", "outcome": {"name": "illness", "favourable": False}}


def markdown(rows=ROWS, **keys):
    return studyreport.render(analysis_of(rows, format=2, **keys), "md", detail="summary")


def test_the_adjusted_trend_is_said_of_the_ordered_factor_and_given():
    text = paper_of(ROWS, format=2, exposure=["smoking", AGE], model=["smoking", "Age"])
    assert re.findall("adjusted trend over (.*?) was", text) == ["“Age”"]
    assert text.count("Adjusted test for trend, p") == 1


@pytest.mark.parametrize("model", [["smoking", "Age"], ["smoking", "sex"]])
def test_a_crude_p_is_the_same_in_the_model_and_out_of_it(model):
    rows = ROWS.assign(illness=ROWS.death)[:150]
    (row,) = re.findall(r"(?m)^\| \*\*Age.*", markdown(rows, exposure=["smoking", AGE, SEX], model=model))
    expected = stats.chi2_contingency(pd.crosstab(pd.cut(rows.age, [0, 39, 59, 99]), rows.illness)).pvalue
    assert float(re.search(r"0\.\d+", row)[0]) == pytest.approx(expected, rel=0.05)


def test_a_result_by_stratum_names_its_exposure():
    rows = ROWS.assign(cake=(ROWS.illness == (ROWS.sex == "Male")) ^ (ROWS.index % 5 == 0))
    text = paper_of(rows, exposure=["smoking", "cake"], stratify_by="sex")
    assert "The result for “cake” is given by stratum. The risk ratio differs" in text


def test_a_model_that_is_not_shown_has_no_limitations():
    rows = ROWS.assign(cake=(ROWS.illness == 1) & (ROWS.index % 9 == 0))
    text = paper_of(rows, format=2, exposure=["smoking", "cake"], model=["smoking", "cake"])
    assert "Poisson" in text
    assert "logistic" not in text
    assert "0 or ∞" not in text
    assert "0 or ∞" in paper_of(rows, exposure=["smoking", "cake"], design="case-control")


def test_those_who_were_never_randomised_are_not_counted_as_lost():
    limitations = paper_of(ROWS.assign(smoking=ROWS.smoking.where(ROWS.index >= 100)), **TRIAL).split("Limitations")[1]
    assert "left out" in limitations
    assert "100" not in limitations.partition("References")[0]


def test_a_flow_of_many_groups_accounts_for_everyone():
    rows = ROWS.assign(illness=ROWS.illness.where(ROWS.index >= 18))
    text = markdown(rows, exposure=AGE | {"cut": [30, 40, 50, 60], "reference": "Under 30"})
    assert re.search(r"n = 400; Not analysed \(n = 18\).*Analysed, n = 382", text)


def test_the_cases_and_the_controls_each_give_their_share_exposed():
    counts = pd.crosstab(ROWS.illness, ROWS.smoking)
    text = paper_of(ROWS, design="case-control", exposure=["smoking", SEX])
    cases, controls = (f"{counts[1][ill]} of {counts.loc[ill].sum()}" for ill in (1, 0))
    assert re.search(rf"Of the cases, {cases} \S+ were exposed to “smoking”, against {controls} ", text)


@pytest.mark.parametrize(("reference", "way"), [("Under 40", "higher"), ("60 or more", "lower")])
def test_the_conclusion_of_several_groups_says_which_way_they_differ(reference, way):
    risks = ROWS.illness.groupby(pd.cut(ROWS.age, [0, 39, 59, 99]), observed=True).mean()
    assert risks.is_monotonic_increasing
    rows = ROWS.assign(band=pd.cut(ROWS.age, [0, 39, 59, 99], labels=["Under 40", "Between", "60 or more"]).astype(str))
    text = paper_of(rows, exposure={"name": "band", "reference": reference})
    assert re.search(rf"The risk of “illness” was {way} in [^.]* than in the “{reference}” group\.", text)


def test_a_conclusion_of_no_evidence_names_its_subject():
    rows = pd.concat([ROWS.assign(smoking=0), ROWS.assign(smoking=1)])
    assert "not enough evidence of an association between “smoking” and “illness”, which" in paper_of(rows)


def test_what_is_asked_for_beside_a_model_is_given_once_and_called_crude():
    further = re.findall(r"(?m)^\| (.*\(crude\))", markdown(**TRIAL, adjust_for="age", methods=["nnt", "odds_ratio"]))
    assert further == ["Number needed to treat (crude)", "Odds ratio, Woolf interval (crude)"]


@pytest.mark.parametrize(
    ("text", "is_noted"),
    [("It was {{ risk_ratio }}.", True), ("The crude one was {{ risk_ratio }}.", False), ("{{ measure }}", False)],
)
def test_a_crude_name_in_an_adjusted_paper_is_noted(run, text, is_noted):
    ROWS.to_csv("rows.csv")
    keys = "design: cohort\ndata: rows.csv\nexposure: smoking\noutcome: illness\nadjust_for: age\n"
    write("s.yaml", f"{keys}text: {{discussion: '{text}'}}")
    said = run("build", "s.yaml", "-f", "md", "--detail", "summary").output
    assert ("gives risk_ratio, which is crude" in said) == is_noted
    assert "the groups of “smoking” “1” and “0”" in said


@pytest.mark.parametrize(
    ("discussion", "order"),
    [
        ("A.\n\n# Conclusion\n\nB.", ["Limitations", "allows for chance", "Conclusion"]),
        ("# Our limitations\n\nMine.\n\n# Next\n\nB.", ["Our limitations", "allows for chance", "Next"]),
    ],
)
def test_our_limitations_join_the_discussion(discussion, order):
    text = markdown(text={"discussion": discussion}).partition("## Discussion")[2]
    assert re.findall("(?<=### ).*|allows for chance", text) == order


def test_the_authors_subsections_of_the_results_follow_ours():
    text = markdown(text={"results": "First.\n\n# Harms\n\nFew."}).partition("## Results")[2]
    assert re.findall("(?<=### ).*|First", text) == ["First", "Participants", "Main result", "Harms"]


def test_the_authors_methods_open_those_of_the_abstract():
    text = paper_of(ROWS, text={"abstract": {"objective": "To learn.", "methods": "In Alby, in 2020."}})
    assert "Objective. To learn. Methods. In Alby, in 2020. In this cohort study" in text


def test_a_phrase_for_yes_is_that_of_the_code_1():
    outcome = {"name": "illness", "phrases": {"Yes": "fell ill"}}
    ill = ROWS.illness[ROWS.smoking == 1]
    assert re.search(rf"{ill.sum()} of {len(ill)} \S+ fell ill", paper_of(ROWS, outcome=outcome))
