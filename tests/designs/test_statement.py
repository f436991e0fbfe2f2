"""What is found is stated once, and the summary, the closing section and the terminal all say it.

The smoking figures are R's: chisq.test(correct = FALSE), and the Katz interval from its definition.
"""

import json
import re
from dataclasses import replace

import pytest

import studyreport
from studyreport.designs import registry
from support import analysed, report_text, stratified, study, table_of, visible_text, write

SMOKING = [[84, 2916], [87, 4913]]
ALIKE = [[10, 90], [12, 88]]
EXPOSURE = {"name": "Smoking", "levels": ["Smoker", "Non-smoker"], "reference": "Non-smoker"}
OUTCOME = {"name": "Heart", "levels": ["CHD", "Well"], "event": "CHD"}
GROUPS = {"phrases": {"Smoker": "smokers", "Non-smoker": "those who never smoked"}}
EVENT = {"phrases": {"CHD": "developed heart disease"}}


def smoking(counts=SMOKING, design="cohort", groups=None, event=None, **keys):
    variables = {"exposure": EXPOSURE | (groups or {}), "outcome": OUTCOME | (event or {})}
    return {"format": 2, "design": design, **variables, "counts": counts, **keys}


def summary(source):
    return table_of(source)["conclusion"]


def closing(source):
    return report_text(source).rpartition(" Conclusion ")[2].partition("References")[0]


def test_a_summary_in_full():
    assert summary(smoking()) == (
        "The outcome “Heart (CHD)” was compared by “Smoking”. It occurred in 84 of 3,000 (2.80%) in the “Smoker” group "
        "and 87 of 5,000 (1.74%) in the “Non-smoker” group. It was more frequent in the “Smoker” group: a risk ratio "
        "of 1.61 (95% CI 1.20 to 2.16). The association is statistically significant at the 5% level (χ²(1) = 10.07, "
        "p = 0.0015). This is an observational study, so the association alone does not show cause."
    )


@pytest.mark.parametrize(
    ("design", "groups", "event", "opening"),
    [
        (
            "cohort",
            GROUPS,
            EVENT,
            "Among smokers, 84 of 3,000 (2.80%) developed heart disease, against 87 of 5,000 (1.74%) among those who "
            "never smoked. The outcome was more frequent among smokers: a risk ratio of 1.61",
        ),
        ("cohort", GROUPS, None, "The outcome “Heart (CHD)” occurred in 84 of 3,000 (2.80%) among smokers and 87"),
        ("cohort", None, EVENT, "Subjects were compared by “Smoking”. In the “Smoker” group, 84 of 3,000 (2.80%) dev"),
        (
            "case-control",
            GROUPS,
            EVENT,
            "Among the cases, who developed heart disease, smokers made up 84 of 171 (49.1%), against 2,916 of 7,829 "
            "(37.2%) among the controls. The odds of the outcome were higher in smokers than in those who never smoked",
        ),
        (
            "case-control",
            None,
            None,
            "Cases and controls were compared by “Smoking”. Among the cases, who had the outcome “Heart (CHD)”, the",
        ),
    ],
)
def test_a_variable_is_named_unless_its_phrases_name_it(design, groups, event, opening):
    assert summary(smoking(design=design, groups=groups, event=event)).startswith(opening)


@pytest.mark.parametrize(
    ("outcome", "named"),
    [
        ({"name": "Cure", "levels": ["no", "YES"]}, "“Cure”"),
        ({"name": "D28", "levels": [0, 1]}, "“D28”"),
        ({"name": "Relapse", "levels": ["Yes", "No"], "event": "No"}, "“Relapse (No)”"),
        ({"name": "PHQ-9", "levels": ["<10", "10 or more"], "event": "10 or more"}, "“PHQ-9 (10 or more)”"),
        ({"name": "Stroke", "levels": ["Stroke", "None"], "event": "Stroke"}, "“Stroke”"),
    ],
)
def test_the_event_has_its_level_unless_that_is_a_yes_or_the_name_again(outcome, named):
    assert summary(smoking() | {"outcome": outcome}).startswith(f"The outcome {named} was")


def test_a_phrase_keeps_its_letter_case_at_the_start_of_a_sentence():
    text = report_text(smoking(groups={"phrases": {"Smoker": "mRNA vaccinees", "Non-smoker": "others"}}))
    assert "mRNA vaccinees" in text
    assert "MRNA" not in text


@pytest.mark.parametrize(
    ("counts", "frequency", "side"),
    [
        (SMOKING, "more frequent", "higher"),
        (SMOKING[::-1], "less frequent", "lower"),
        ([[5, 45]] * 2, "as", "the same"),
    ],
)
def test_the_summary_and_the_closing_section_run_the_way_of_the_counts(counts, frequency, side):
    assert f"It was {frequency} " in summary(smoking(counts))
    assert closing(smoking(counts)).startswith(
        f"The risk of “Heart (CHD)” was {side} in the “Smoker” group of “Smoking”"
    )


def test_the_closing_section_has_the_estimate_the_evidence_the_difference_and_the_limits():
    text = closing(smoking())
    assert (
        "(risk ratio 1.61, 95% CI 1.20 to 2.16), and the difference is statistically significant (p = 0.0015)" in text
    )
    assert re.search("1.06 percentage points higher.*allows for chance only", text)
    assert "caution" not in text


def test_the_closing_section_claims_nothing_without_evidence():
    assert "but there is not enough evidence of a difference" in closing(smoking(ALIKE))
    assert "significant" not in closing(smoking(ALIKE))
    assert "not enough evidence that the risk is lower" in closing(smoking(alternative="less"))


def test_the_closing_section_points_to_a_caution():
    assert "Read this with the cautions in the summary." in closing(smoking([[0, 9], [4, 6]]))


@pytest.mark.parametrize(
    ("counts", "words"),
    [
        ([[40, 10, 10], [10, 40, 10], [10, 10, 40]], "There is statistically significant evidence of an association"),
        ([[20, 21, 19], [20, 19, 21], [20, 20, 20]], "There is not enough evidence of an association"),
    ],
)
def test_a_larger_table_concludes_on_its_association(counts, words):
    assert closing(study(counts)).startswith(f"{words} between “Exposure” and “Disease”")


def test_strata_conclude_on_the_adjusted_estimate_or_else_on_each_of_them():
    """By hand: both strata have a risk ratio of 2; then one has 4 and the other 1/4."""
    pooled = closing(stratified([[[40, 160], [20, 180]], [[80, 120], [40, 160]]]))
    assert re.match(r"After adjustment, the risk .* was higher .* risk ratio 2.00", pooled)
    apart = closing(stratified([[[80, 120], [20, 180]], [[20, 180], [80, 120]]]))
    assert re.search(r"4.00 .* in the stratum “S1” and 0.250 .* in the stratum “S2”", apart)
    assert "After adjustment" not in apart


@pytest.mark.parametrize(
    ("keys", "claim"),
    [
        ({"design": "rct"}, "Because the groups were assigned at random, this is evidence"),
        ({"design": "trial", "randomised": True}, "Because the groups were assigned at random, this is evidence"),
        ({"design": "trial"}, "If the groups were assigned at random, this is evidence"),
        ({"design": "trial", "randomised": False}, "not assigned at random, so the difference alone does not show"),
    ],
)
def test_a_trial_claims_cause_only_as_far_as_it_is_said_to_be_randomised(keys, claim):
    assert claim in summary(smoking(**keys))
    assert "caused" not in summary(smoking(ALIKE, **keys))


@pytest.mark.parametrize("keys", [{}, {"randomised": False}])
def test_no_other_trial_is_called_randomised_or_puts_an_imbalance_down_to_chance(keys):
    strata = {"Mild": [[81, 6], [234, 36]], "Severe": [[40, 223], [5, 75]]}
    source = smoking(design="trial", strata=strata, stratify_by="Severity", **keys)
    del source["counts"]
    text = report_text(source)
    assert "confounding by “Severity”" in text
    assert not re.search(
        r"(?<![-\w])[Rr]andomised trial|(?<!If the )groups were assigned at random|chance imbalance", text
    )


def test_a_tiny_p_is_a_bound_in_a_sentence_and_a_value_in_the_working():
    """R 4.2.2: chisq.test(correct = FALSE) gives 2.283e-09."""
    source = smoking([[90, 110], [60, 240]])
    assert "p < 0.0001" in summary(source)
    assert "× 10" not in summary(source) + closing(source)
    assert re.search(r"2\.3 × 10 ?−9", report_text(source))


def test_the_terminal_and_the_index_name_the_two_groups(run, tmp_path):
    write("site/a.yaml", json.dumps(smoking()))
    write("site/b.yaml", json.dumps(smoking() | {"exposure": {"name": "Pets", "levels": ["No", "Yes"]}}))
    said = run("build", "site").stdout
    index = (tmp_path / "reports/index.html").read_text("utf-8")
    for line in (
        "1.61 (95% CI 1.20 to 2.16) for Smoker vs Non-smoker",
        "0.621 (95% CI 0.462 to 0.836) for Pets: Yes vs No",
    ):
        assert line in said
        assert line in visible_text(index)


def test_one_report_picks_its_headline_once(monkeypatch):
    kind, shape = next((kind, shape) for kind, shape in registry._BY_DATA.items() if kind.__name__ == "Subjects")
    calls = []

    def counted(analysis):
        calls.append(analysis)
        return shape.headline(analysis)

    monkeypatch.setitem(registry._BY_DATA, kind, replace(shape, headline=counted))
    analysis = analysed(smoking())
    for format in ("html", "json"):
        studyreport.render(analysis, format)
    assert len(calls) == 1


def test_equal_risks_are_not_set_against_the_lack_of_evidence():
    assert "); there is not enough evidence of a difference" in closing(smoking([[5, 45]] * 2))


def test_the_terminal_names_the_lowest_and_the_highest_of_several_groups(run):
    exposure = {"name": "Drug", "levels": ["A", "B", "C"], "reference": "A"}
    write("s.yaml", json.dumps(smoking([[30, 70], [45, 55], [20, 80]]) | {"exposure": exposure}))
    assert "20.0% and 45.0% for C and B" in run("build", "s.yaml").stdout


def test_of_several_outcomes_the_summary_counts_the_one_that_is_named():
    outcome = {"name": "Fate", "levels": ["Home", "Ward", "Died"], "event": "Died"}
    said = summary(smoking([[80, 10, 10], [20, 68, 12]]) | {"outcome": outcome})
    assert "“Fate (Died)” was compared by “Smoking”. It occurred in 10 of 100" in said


def test_a_level_that_the_author_never_typed_is_not_quoted():
    pairs = {"design": "matched-case-control", "exposure": EXPOSURE, "outcome": "Glioma", "pairs": [[9, 20], [5, 30]]}
    assert "who had the outcome “Glioma”," in summary({"format": 2, **pairs})


def test_gamma_and_a_test_that_ignores_the_order_differ_for_that_reason():
    outcome = {"name": "Response", "levels": ["Worse", "Same", "Better"], "ordered": True}
    said = closing(smoking([[30, 20, 50], [10, 60, 30]]) | {"outcome": outcome})
    assert "the test responds to any difference" in said
    assert "borderline" not in said
