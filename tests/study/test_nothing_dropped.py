"""What a file says is done, refused or remarked on. Each fault stands alone in its file."""

import json
from pathlib import Path

import pytest

import studyreport
from studyreport.methods.registry import members, names
from support import COHORT, analysed, one_way, paired, person_time, ratings, stratified, study, table_of, write

HEAD = COHORT[: COHORT.index("counts:")]
STRATA = f"{HEAD}strata:\n  Boys: [[1, 2], [3, 4]]\n  Girls: [[5, 6], [7, 8]]\n"
ROWS = "design: cohort\ndata: rows.csv\nexposure: smoker\noutcome: ill\n"
RATES = "design: cohort\nexposure: Shift\noutcome: Injury\ncounts:\n  Night: {events: 4, time: 9}\n"
ONE_WAY = "design: one-way\noutcome: Colour\ncounts:\n  Red: 3\n  Blue: 4\n"
PAIRS = "design: matched\nexposure: Smoking\noutcome: Cancer\npairs:\n  Yes: [1, 2]\n  No: [3, 4]\n"
TWO_TABLES = f"{HEAD}tables:\n- counts: [[1, 2], [3, 4]]\n- counts: [[5, 6], [7, 8]]\n"

FAULTS = [
    (COHORT + "design: trial", 8, "'design' is given twice"),
    (COHORT + "counts: [[1, 2], [3, 4]]", 8, "'counts' is given twice"),
    (COHORT + "  Smoker: [1, 2]", 8, "'Smoker' is given twice"),
    (COHORT + "  smoker: [1, 2]", 8, "'smoker' is given twice"),
    (COHORT + "  Total: [171, 7829]\n  All: [1, 2]", 9, "a total is given twice"),
    (COHORT.replace("[84, 2916]", "{CHD: 1, CHD: 84, No CHD: 2916}"), 6, "'CHD' is given twice"),
    (COHORT.replace("name: Smoking", "name: Smoking, name: Tobacco"), 3, "'name' is given twice"),
    (COHORT + "expect: {risk_ratio: 9, risk_ratio: 1.61}", 8, "'risk_ratio' is given twice"),
    (STRATA + "  Boys: [[1, 2], [3, 4]]", 8, "'Boys' is given twice"),
    (STRATA.replace("cohort", "meta-analysis") + "  Girls: [[1, 2], [3, 4]]", 8, "'Girls' is given twice"),
    (RATES + "  Day: {events: 4, time: 9}\n  Day: {events: 1, time: 2}", 7, "'Day' is given twice"),
    (ONE_WAY + "  Red: 5", 6, "'Red' is given twice"),
    (PAIRS + "  No: [5, 6]", 7, "'No' is given twice"),
    (ROWS.replace("rows.csv", "{file: rows.csv, where: {ill: [0, 1], ill: 0}}"), 2, "'ill' is given twice"),
    # Keys of other designs, with typed counts and with rows.
    (COHORT + "expected: [1, 2]", 8, "does not take 'expected'"),
    (ROWS + "expected: [1, 2]", 5, "does not take 'expected'"),
    (ROWS + "prevalence: 2%", 5, "does not take 'prevalence'"),
    (ROWS + "rows: outcome", 5, "'rows' is for a table that is typed"),
    (ROWS.replace("cohort", "one-way"), 3, "does not take 'exposure'"),
    (ONE_WAY + "rows: outcome", 6, "does not take 'rows'"),
    (COHORT.replace("cohort", "diagnostic") + "alternative: greater", 8, "no test to make one-sided"),
    # Keys of a variable.
    (STRATA + "stratify_by: {name: Sex, cut: [40]}", 8, "'cut' needs 'data'"),
    (STRATA + "stratify_by: {name: Sex, levels: [Boys, Girls, Other]}", 8, "'Other' has no table"),
    (STRATA + "stratify_by: [Sex, {name: Job, role: mediator}]", 8, "different roles"),
    (COHORT.replace("[Smoker, Non-smoker]", "{Smoker: [1, 2], Non-smoker: 0}"), 3, "need 'data'"),
    # A default that no table uses.
    (TWO_TABLES + "prevalence: 2%", 8, "does not take 'prevalence'"),
    (TWO_TABLES + "stratify_by: Sex", 8, "needs 'strata'"),
    (TWO_TABLES + "data: rows.csv", 8, "'data' is not read"),
    (TWO_TABLES + "id: main", 8, "an id belongs to one table"),
]


@pytest.mark.parametrize(("text", "line", "words"), FAULTS, ids=[words for *_, words in FAULTS])
def test_a_fault_alone_is_refused(run, errors, text, line, words):
    write("rows.csv", "smoker,ill\n1,1\n1,0\n0,1\n0,0\n")
    (problem,) = errors(text)
    assert (problem.line, words in problem.message) == (line, True)
    write("set.yaml", "problems:\n- study: study.yaml\n")
    for command in (["check", "study.yaml"], ["build", "study.yaml"], ["plan", "study.yaml"], ["check", "set.yaml"]):
        done = run(*command)
        assert (done.exit_code, words in done.stderr) == (1, True), command


def test_a_mapping_may_not_repeat_a_key_either():
    with pytest.raises(studyreport.StudyError, match="given twice"):
        studyreport.load(one_way({1: 5, "1": 6, 2: 7}) | {"outcome": "Grade"})


def test_a_default_need_only_suit_one_table(loaded):
    text = TWO_TABLES + "- {design: diagnostic, counts: [[9, 1], [1, 9]]}\nprevalence: 2%\nalternative: less"
    tables = studyreport.analyze(loaded(text)).to_dict()["tables"]
    assert (tables[0]["alternative"], tables[2]["prevalence"]) == ("less", 0.02)


A, B = [[20, 80], [10, 90]], [[30, 60], [25, 95]]
TALL, WIDE = [*A, [15, 70]], [[20, 30, 40], [30, 30, 10]]
GROUPS = [(48, 1920), (40, 2000), (61, 4275)]
UNTITLED = ("proportions", "rates", "change_in_estimate")
"""Their sections have headings of other words."""
SHAPES = {
    "2×2": study(A, "trial"),
    "r×2": study(TALL, "trial", ordered="r"),
    "strata": stratified([A, B]),
    "r×2 strata": stratified([TALL, [*B, [35, 70]]], "trial", ordered="r"),
    "r×2 mediator": stratified([TALL, [*B, [35, 70]]], role="mediator"),
    "2×c strata": stratified([WIDE, WIDE]),
    "pairs": paired(A),
    "k×k pairs": paired([*WIDE, [3, 4, 5]]),
    "one-way": one_way([3, 4, 50]),
    "three rates": person_time(GROUPS),
    "rates in strata": person_time(GROUPS[:2], GROUPS[1:]),
    "meta-analysis": stratified([A, B, A], "meta-analysis"),
    "diagnostic": study(A, "diagnostic", prevalence=0.1),
    "agreement": ratings([*WIDE, [3, 4, 5]], ordered=True),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_method_that_is_accepted_stands_in_the_report(shape):
    accepted = []
    for name in names():
        try:
            studyreport.load(SHAPES[shape] | {"methods": [name]})
            accepted.append(name)
        except studyreport.StudyError as error:
            assert "cannot be used here" in str(error)
    analysis = analysed(SHAPES[shape] | {"methods": accepted})
    table, page = analysis.to_dict()["tables"][0], studyreport.render(analysis, "md").replace("\\", "").lower()
    done = {name for part in (table, *table["contrasts"]) for name in part["results"]}
    assert accepted
    for name in accepted:
        methods = [method for method in members(name) + members(f"random_{name}") if method.id in done]
        titles = [(method.name.removeprefix("the ").lower(), method.variant.lower()) for method in methods]
        assert any(quantity in page and variant in page for quantity, variant in titles) or name in UNTITLED, name


def test_a_rate_difference_is_given_for_each_of_three_groups():
    source = person_time(GROUPS, methods=["rate_difference"])
    found = [part["results"]["rate_difference.wald"]["estimate"] for part in table_of(source)["contrasts"]]
    assert found == pytest.approx([48 / 1920 - 61 / 4275, 40 / 2000 - 61 / 4275])
    page = studyreport.render(analysed(source), "md", detail="summary")
    assert "0.0107 (" in page
    assert "0.00573 (" in page


@pytest.mark.parametrize(
    ("source", "key"),
    [
        (study(WIDE) | {"outcome": {"name": "Pain", "levels": ["A", "B", "C"], "event": "C"}}, "event"),
        (one_way([3, 4, 50]) | {"outcome": {"name": "Pain", "levels": list("ABC"), "ordered": True}}, "ordered"),
        (one_way([3, 4, 50], rare_outcome=True), "rare_outcome"),
        (person_time(GROUPS, conventions="modern"), "conventions"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_statement_without_bearing_is_remarked_on(source, key):
    (found,) = [finding for finding in table_of(source)["findings"] if finding["code"] == "unused_key"]
    assert (key in found["text"], found["caution"]) == (True, False)
    assert found["text"] in studyreport.render(analysed(source), "md").replace("\\", "").replace("*", "")


SET = "problems:\n- study: a.yaml\n  ask:\n  - "


@pytest.mark.parametrize(
    "ask", ["{ask: risk_ratio, tolerance: 0.3}", '{question: How many?, answer: "{{ risk_ratio }}", tolerance: 0.3}']
)
def test_a_tolerance_is_used(run, ask):
    write("a.yaml")
    write("set.yaml", SET + ask)
    assert run("build", "set.yaml", "-f", "json").exit_code == 0
    result = json.loads(Path("reports/set.json").read_text("utf-8"))
    (answer,) = result["versions"][0]["problems"][0]["answers"]
    assert (answer["value"], answer["tolerance"]) == (pytest.approx(84 / 3000 / (87 / 5000), rel=1e-4), 0.3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SET + "{ask: decision, tolerance: 1}", "'tolerance' is for an answer that is a number"),
        (SET + "{ask: decision, ask: design}", "'ask' is given twice"),
        ("problems:\n- study: " + json.dumps(study(A, expect={"risk_ratio": 3})), "no longer holds"),
    ],
)
def test_a_fault_alone_in_a_problem_set(run, text, words):
    write("a.yaml")
    write("set.yaml", text)
    done = run("check", "set.yaml")
    assert (done.exit_code, words in done.stderr) == (1, True)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [("conclusion", "cause: A\ncause: B", "given twice"), ("conclusions", "cause: A", "'conclusion.yaml'?")],
)
def test_a_sentence_that_would_be_lost_is_refused(run, name, text, words):
    write("a.yaml")
    write("own/extra.css", "")
    write(f"own/wording/{name}.yaml", text)
    done = run("build", "a.yaml", "--templates", "own")
    assert (done.exit_code, words in done.stderr) == (1, True)
