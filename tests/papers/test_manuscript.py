"""What an editor expects. Expected numbers are pandas' and SciPy's, of the same rows."""

import re
from pathlib import Path

import pandas as pd
import pytest
from scipy import stats

import studyreport
from papers.paper_support import analysis_of, paper_of, refusal, result_of, subjects
from support import visible_text, write

ROWS = subjects()
AUTHORS = [
    {"name": "First Author", "affiliation": ["Ward", "School"], "email": "first@example.org"},
    {"name": "Second Author", "affiliation": "School"},
]


def markdown(rows=ROWS, **keys):
    return studyreport.render(analysis_of(rows, **{"format": 2} | keys), "md", detail="summary")


def test_the_title_page_numbers_each_affiliation_once():
    page = studyreport.render(analysis_of(ROWS, authors=AUTHORS, keywords=["a", "b"]), detail="summary")
    assert "First Author<sup>1,2,*</sup>, Second Author<sup>2</sup>" in page
    front = visible_text(page).partition("Abstract")[0]
    assert front.count("School") == 1
    assert "Correspondence: First Author, first@example.org Keywords: a; b" in front
    assert "Tables: 1. Figures: 1." in front


def test_an_author_who_is_marked_is_the_only_one_to_write_to():
    authors = [AUTHORS[0], {"name": "Second Author", "email": "second@example.org", "corresponding": True}]
    assert re.findall(r"\w+@example", paper_of(ROWS, authors=authors)) == ["second@example"]
    assert "cannot be reached" in refusal(ROWS, authors=[{"name": "A", "corresponding": True}])


def test_the_word_counts_follow_the_authors_words():
    def counts(**text):
        found = re.search(r"abstract, (\d+); main text, (\d+)", paper_of(ROWS, authors=AUTHORS, text=text))
        return int(found[1]), int(found[2])

    short = counts(abstract="One.", background="One.")
    longer = counts(abstract="One two three.", background="One two - three four.", declarations="Not these.")
    assert (longer[0] - short[0], longer[1] - short[1]) == (2, 3)


def test_the_abstract_has_the_authors_parts_around_ours():
    text = paper_of(ROWS, text={"abstract": {"background": "Why.", "conclusions": "So, {{ estimate }}."}})
    ratio = ROWS.groupby("smoking").illness.mean().pipe(lambda risks: risks[1] / risks[0])
    pattern = rf"Background\. Why\. Methods\. In this .* Results\. We analysed 400 .* Conclusions\. So, {ratio:.2f}\. "
    assert re.search(pattern, text)
    assert "does not show cause" in text.partition("Limitations")[2]


@pytest.mark.parametrize(("flips", "said"), [(False, "was higher in the “1” group"), (True, "was lower in the “1”")])
def test_our_conclusion_points_the_way_of_the_data(flips, said):
    rows = ROWS.assign(smoking=1 - ROWS.smoking) if flips else ROWS
    assert said in paper_of(rows).partition("Conclusions.")[2].partition("Methods")[0]


def test_our_conclusion_claims_nothing_without_evidence():
    rows = ROWS.assign(smoking=ROWS.index % 2)
    assert stats.chi2_contingency(pd.crosstab(rows.smoking, rows.illness), correction=False).pvalue > 0.05
    said = paper_of(rows).partition("Conclusions.")[2]
    assert said.startswith(" There was not enough evidence of an association")


def test_consort_counts_as_randomised_everyone_with_a_group():
    rows = ROWS.assign(arm=ROWS.town.where(ROWS.index % 8 > 0), illness=ROWS.illness.where(ROWS.index % 15 > 0))
    where = {"arm": ["Alby", "Bree"], "age": {"min": 30}}
    keys = {"design": "rct", "exposure": {"name": "arm", "reference": "Alby"}, "not_enrolled": {"Declined": 25}}
    text = paper_of(rows, format=2, data={"where": where}, **keys)
    boxes = [
        "Assessed for eligibility n = 425",
        f"Excluded (n = {25 + rows.arm.isna().sum()}) Declined (n = 25)",
        f"Randomised n = {rows.arm.count()}",
        f"Allocated to another group (n = {(rows.arm == 'Crail').sum()})",
    ]
    for arm in where["arm"]:
        group = rows[rows.arm == arm]
        analysed = group[group.age >= 30].illness.count()
        boxes += [f"Allocated to {arm} n = {len(group)}", f"n = {analysed} Not analysed (n = {len(group) - analysed})"]
    assert [box for box in boxes if box not in text] == []


@pytest.mark.parametrize("keys", [{"design": "trial"}, {"design": "trial", "randomised": False}, {}])
def test_nobody_is_called_randomised_unless_the_study_says_so(keys):
    assert "Randomised" not in paper_of(ROWS, format=2, **keys)


def test_table_one_has_a_total_and_may_have_ranges():
    text = markdown(describe=["age", "sex"], table_one={"range": True})
    assert f"| {ROWS.age.mean():.1f} ({ROWS.age.std():.1f}) |" in text
    females = (ROWS.sex == "Female").sum()
    assert f"| {females} ({females / 4 + 1e-9:.1f}%) |" in text
    assert f"| {ROWS.age.min()} to {ROWS.age.max()} |  |" in text
    assert "Total" not in markdown(describe="age", table_one={"total": False}).replace("Events/total", "")


@pytest.mark.parametrize("exposure", ["smoking", {"name": "town", "reference": "Alby"}])
def test_table_ones_tests_go_with_its_summaries(exposure):
    rows = ROWS.assign(rare=(ROWS.index % 97 == 0).astype(int))
    describe = ["age", {"name": "weight", "summary": "median"}, "sex", "rare"]
    found = result_of(rows, format=2, exposure=exposure, describe=describe, table_one={"p": True})["describe"]
    by = rows[found["by"]]
    ages, weights = ([group[name] for _, group in rows.groupby(by)] for name in ("age", "weight"))
    if len(ages) == 2:
        expected = [stats.ttest_ind(*ages, equal_var=False).pvalue, stats.mannwhitneyu(*weights).pvalue]
    else:
        from statsmodels.stats.oneway import anova_oneway

        expected = [anova_oneway(ages).pvalue, stats.kruskal(*weights).pvalue]
    expected.append(stats.chi2_contingency(pd.crosstab(by, rows.sex), correction=False).pvalue)
    assert [variable["p"] for variable in found["variables"][:3]] == pytest.approx(expected)
    assert found["variables"][3]["test"] == "fisher"


def test_matched_groups_get_no_such_tests():
    rows = ROWS.assign(set=ROWS.groupby("illness").cumcount())
    keys = {"design": "matched", "data": {"match": "set"}, "describe": "age", "table_one": {"p": True}}
    assert "these are matched" in refusal(rows, **keys)


def test_a_diagnostic_paper_states_its_cut_off():
    test = {"name": "age", "cut": 50, "levels": ["Negative", "Positive"], "reference": "Negative"}
    text = paper_of(ROWS, format=2, design="diagnostic", exposure=test)
    assert "positive where “age” was 50 or more" in text.partition("Methods")[2].partition("Results")[0]


def test_a_number_needed_to_treat_is_whole_wherever_it_is_told():
    """By hand, 1/(47/200 − 20/200) is 7.41."""
    source = {"design": "rct", "exposure": "Drug", "outcome": {"name": "Ill", "favourable": False}}
    source |= {"counts": {"Yes": {"Yes": 20, "No": 180}, "No": {"Yes": 47, "No": 153}}, "text": "It is {{ nnt }}."}
    text = visible_text(studyreport.render(studyreport.analyze(studyreport.load(source)), detail="summary"))
    assert "7.4" not in text
    assert all(said in text for said in ("It is 8 (95% CI 5 to 16)", "to treat 8 (95% CI 5 to 16)", "every 8 treated"))


def test_conditions_read_the_same_in_every_table():
    data = {"where": {"weight": {"min": 60}, "age": {"min": 30}}, "names": {"weight": "body weight"}}
    text = paper_of(ROWS, outcome=["illness", "death"], data=data, describe={"name": "Age in years", "column": "age"})
    assert "included where body weight is at least 60 and Age in years is at least 30" in text
    assert "Among the records" not in text


ADVISED = """format: 2
design: cohort
data: rows.csv
exposure: {name: Town, column: town}
outcome: illness
describe: [{name: Weight, column: weight}, Sex, age_yrs]
"""


def test_advice_goes_to_the_terminal_and_not_into_the_paper(run):
    rows = ROWS.rename(columns={"age": "age_yrs"})
    rows.loc[::40, "weight"] = 999
    rows.to_csv("rows.csv", index=False)
    write("s.yaml", ADVISED)
    told = run("build", "s.yaml", "-f", "md", "--detail", "summary").output
    paper = Path("reports/s.md").read_text("utf-8")
    assert "raw names: illness, age_yrs. " in told
    for advice in ("Set “reference” in the study file", "may be codes"):
        assert (advice in told, advice in paper) == (True, False)
    assert "advice>" not in told + paper
    run("build", "s.yaml", "-f", "md")
    assert "may be codes" in Path("reports/s.md").read_text("utf-8")


def test_tables_and_figures_can_follow_the_references():
    text = markdown(describe="age", style={"tables_and_figures": "at-end"})
    before, _, after = text.partition("## References")
    assert "**Table" not in before and "**Figure" not in before
    assert re.findall(r"\*\*(\w+ \d)\.", after) == ["Table 1", "Table 2", "Figure 1"]
