"""What a sheet must give, what a draw must avoid, and the classroom's arguments. Tail areas are SciPy's."""

import base64
import io
import re
import zipfile
from pathlib import Path

import pytest
from PIL import Image
from scipy import stats

from studyreport.teaching.marking.judging import judge
from support import ROOT, pdf_pages, stratified, study, write
from teaching import graders
from teaching.set_support import COMMON, Built, answers, layers, problem, refusal, set_text, stated

PETS = stated(study([[30, 70], [18, 82]]))
"""χ² is 3.95, and p is 0.047."""
TICKS = {"question": "Which are ratios?", "choices": ["RR", "OR, crude", "NNT", "AR"], "answer": ["RR", "OR, crude"]}


def first(*problems, **keys):
    return Built(*problems, **{"format": 2, **keys}).sheets[0].parts["1a"]


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        *((text, "right") for text in ("0.025 < p < 0.05", "between 0.025 and 0.05", ".025-.05", "0.05 > p > 0.025")),
        *((text, "wrong") for text in ("0.01 < p < 0.025", "p > 0.05", "<0.001")),
        *((text, "review") for text in ("p < 0.05", "0.01 < p < 0.05", "0.047", "significant")),
    ],
)
def test_a_bracket(typed, status):
    assert judge(first(problem(PETS, "p.bracket")).answer, [typed]).status == status


def test_each_versions_bracket_holds_its_p_and_its_sheet_has_the_row():
    built = Built(problem(stated(study([[33, 67], [17, 83]])), "p.bracket", vary=True), format=2, versions=12)
    for dealt in built.problems():
        low, high = re.fullmatch(
            r"(?:([\d.]+) < )?p < ([\d.]+)", " ".join(dealt["answers"][0]["value"].split())
        ).groups(0)
        assert float(low) < stats.chi2_contingency(dealt["counts"], correction=False).pvalue < float(high)
    levels = (0.1, 0.05, 0.025, 0.01, 0.005, 0.001)
    assert f"| 1 | {' | '.join(f'{stats.chi2.isf(level, 1):.2f}' for level in levels)} |" in built.file(
        "md", "worksheet"
    )


def test_an_exact_test_has_no_bracket():
    assert "cannot be looked up" in refusal(problem(PETS, "fisher.p.bracket"))


def test_format_2_draws_again_where_a_slip_would_be_accepted():
    source = problem(stated(study([[90, 4910], [45, 4955]])), "risk_ratio", vary=True)
    assert any("usual slip" in each or "odds ratio" in each for each in Built(source, versions=40).warnings)
    built = Built(source, format=2, versions=40)
    assert built.warnings == []
    for dealt in built.problems():
        (a, b), (c, d) = dealt["counts"]
        low, high = dealt["answers"][0]["range"]
        assert not low <= a * d / (b * c) <= high


def test_draw_format_1_keeps_the_old_versions():
    source = problem(stated(study([[90, 4910], [45, 4955]])), "risk_ratio", vary=True)
    assert Built(source, format=2, draw_format=1, versions=20).versions == Built(source, versions=20).versions


def test_each_stratum_keeps_its_side_and_rough_size():
    source = stated(stratified([[[24, 76], [12, 88]], [[40, 60], [22, 78]]]))
    for dealt in Built(problem(source, "strata", vary=True), format=2, versions=25).problems():
        ratios = [a / (a + b) / (c / (c + d)) for (a, b), (c, d) in layers(dealt)]
        assert all(1.2 < ratio < 3.2 for ratio in ratios)


def test_few_distinct_versions_are_counted_and_warned_of(run):
    ask = [{"question": "Double {{ x }}.", "formula": "2 * x"}]
    write("set.yaml", set_text({"draw": {"x": {"one_of": [3, 4]}}, "ask": ask}, format=2, versions=12))
    said = run("check", "set.yaml").stdout
    assert "problem 1: 2 distinct versions among 12" in said and "only 2 distinct sets of answers" in said


def test_students_who_share_every_drawn_value_are_named():
    source = {"draw": {"x": {"one_of": [3]}}, "ask": [{"question": "Double {{ x }}.", "formula": "2 * x"}]}
    assert any("'a' and 'b'" in each for each in Built(source, format=2, students="id\na\nb\n").warnings)


def test_a_z_statistic_says_which_way_round_it_is():
    part = first(problem(stated(COMMON), "z_proportions"))
    assert "against" in "".join(span.text for span in part.text)
    assert judge(part.answer, ["-7.62"]).slips == ("groups_swapped",)


def test_a_normal_quantile_is_asked_for_finely_enough_to_show_its_z():
    answer = first({"ask": [{"question": "Find it.", "formula": "qnorm(0.9, 130, 16)"}]}).answer
    assert [judge(answer, [f"{130 + 16 * z:.1f}"]).status for z in (1.28, 1.2, 1.36)] == ["right", "wrong", "wrong"]


def test_a_long_formulas_working_is_on_the_page(run):
    names = dict.fromkeys(("first_coefficient", "second_coefficient", "third_coefficient", "fourth_one"), 2)
    write(
        "set.yaml",
        set_text({"draw": names, "ask": [{"question": "?", "formula": f"1 / (7 + {' + '.join(names)})"}]}, format=2),
    )
    run("build", "set.yaml", "-f", "pdf")
    assert pdf_pages(Path("reports/set-key.pdf").read_bytes())[0].count("0.06667") == 2


def test_a_reason_is_a_part_of_its_own_that_a_person_marks():
    built = Built(problem(stated(COMMON), "design", "test", "conditions", "test.reason"), format=2)
    assert built.file("md", "worksheet").count("Say ") == 1
    assert judge(built.sheets[0].parts["1d"].answer, ["The counts are large."]).doubt == "written"


def test_a_story_in_percentages_is_worked_from_them():
    prompt = "Of the exposed, {{ risk.exposed }} fell ill, against {{ risk.reference }} of the rest."
    built = Built(problem(stated(study([[37, 96], [21, 140]])), "risk_ratio", show="story", prompt=prompt), format=2)
    exposed, rest = map(float, re.findall(r"([\d.]+)%", built.file("md", "worksheet"))[:2])
    assert built.problems()[0]["answers"][0]["value"] == pytest.approx(exposed / rest)
    assert not re.search(r"\b(37|133|161)\b", built.file("md", "key"))


def test_the_classrooms_arguments():
    asks = "odds_ratio.both_ways", "odds_from_probability.exposed", "probability_from_odds.cases"
    found = answers(Built(problem(stated(COMMON), *asks, "risk_difference.corrected.interval"), format=2).problems()[0])
    # R 4: prop.test(c(120, 45), c(200, 200))$conf.int
    expected = [[120 * 155 / (80 * 45)] * 2, 1.5, 120 / 165, [0.2807866, 0.4692134]]
    assert [each["value"] for each in found.values()] == [pytest.approx(each, abs=1e-6) for each in expected]


@pytest.mark.parametrize(("role", "why"), [("mediator", "runs through"), ("collider", "common effect")])
def test_which_estimate_to_report(role, why):
    source = stated(stratified([[[150, 850], [46, 354]], [[52, 948], [64, 1536]]], role=role))
    said = Built(problem(source, "estimate_to_report"), format=2).problems()[0]["answers"][0]["value"]
    assert said.startswith(f"The crude estimate, {202 / 110:.2f}") and why in said


def _letters(part, *texts):
    return [letter for letter, option in part.answer.choices.lettered if option.text in texts]


def test_each_wrong_tick_cancels_a_right_one():
    part = first({"ask": [TICKS]})
    right = _letters(part, "RR", "OR, crude")
    wrong = _letters(part, "NNT")
    for typed in (", ".join(right), " and ".join(right).lower(), "".join(right), "OR, crude; RR", "RR,OR, crude"):
        assert judge(part.answer, [typed]).share == 1
    partly = right[0], " ".join(right + wrong), f"{right[0]} {wrong[0]}", "A B C D"
    assert [judge(part.answer, [typed]).share for typed in partly] == [0.5, 0.5, 0, 0]
    assert [judge(part.answer, [typed]).status for typed in ("", "all but one", "A, F")] == [
        "blank",
        "review",
        "review",
    ]


def test_ticks_in_the_exports():
    built = Built({"ask": [TICKS]}, format=2)
    (field,) = graders.fields(*graders.questions(built, "cloze"))
    assert field.kind == "MULTIRESPONSE" and {text for share, text, _ in field.alternatives if share} == {
        "RR",
        "OR, crude",
    }
    (item,) = graders.groups(built)[0].iter("item")
    texts = {label.get("ident"): label.findtext(".//mattext") for label in item.iter("response_label")}
    assert {texts[each.text] for each in item.findall(".//and/varequal")} == {"RR", "OR, crude"}
    assert {texts[each.text] for each in item.findall(".//and/not/varequal")} == {"NNT", "AR"}


def test_ticks_on_the_practice_page(browser):
    page = browser.new_page()
    page.set_content(Built({"ask": [TICKS], "practice": True}, format=2).file("practice"))
    for label, said in (("RR", "Boxes to change: 1"), ("OR, crude", "Right.")):
        page.get_by_label(label, exact=True).check()
        page.get_by_text("Check", exact=True).click()
        assert said in page.locator(".verdict").inner_text()
    page.close()


def test_a_list_of_answers_needs_choices():
    assert "needs 'choices'" in refusal({"ask": [{"question": "Which?", "answer": ["a", "b"]}]}, format=2)


def test_an_image_and_a_formula_reach_every_output(run):
    Image.new("RGB", (60, 40), "navy").save("dag.png")
    source = problem(stated(COMMON), "risk_ratio", prompt="Take $\\mu_1$.\n\n![The paths](dag.png)", vary=True)
    write("set.yaml", set_text(source, format=2))
    assert run("build", "set.yaml", "-f", "html,pdf,docx,practice,moodle,qti").exit_code == 0
    png = Path("dag.png").read_bytes()
    texts = {path.name: path.read_text("utf-8") for path in Path("reports").glob("*.*ml")}
    assert all(
        base64.b64encode(png).decode() in texts[f"set-{name}"]
        for name in ("worksheet.html", "practice.html", "moodle.xml")
    )
    assert "@@PLUGINFILE@@/" in texts["set-moodle.xml"] and "\\(\\mu" in texts["set-moodle.xml"]
    with zipfile.ZipFile(io.BytesIO(Path("reports/set-qti.zip").read_bytes())) as package:
        (name,) = (name for name in package.namelist() if name.endswith(".png"))
        quiz = package.read(next(each for each in package.namelist() if each.startswith("quiz"))).decode()
        assert (
            package.read(name) == png
            and f"FILEBASE%24/{name}" in quiz
            and name in package.read("imsmanifest.xml").decode()
        )


def test_a_missing_image_is_an_error():
    assert "dag.png" in refusal(problem(stated(COMMON), "risk_ratio", prompt="![The paths](dag.png)"), format=2)


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_a_problem_that_fits_on_a_page_is_not_split(run, engine):
    asks = [{"ask": ask, "lines": 5} for ask in ("risk_ratio", "odds_ratio", "pearson")]
    write("set.yaml", set_text(*[problem(stated(COMMON), *asks)] * 3, format=2, roster="class.csv"))
    write("class.csv", "id,name\n7,Ada Lovelace\n")
    run("build", "set.yaml", "-f", "pdf", "--pdf-engine", engine)
    pages = pdf_pages(Path("reports/set-worksheet.pdf").read_bytes())
    assert [(page.count("(a)"), page.count("(c)")) for page in pages] == [(1, 1)] * 3
    assert pages[0].count("Ada Lovelace") == 1


@pytest.mark.parametrize("path", sorted((ROOT / "examples/term").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_week_of_the_term_is_fair_and_varies(run, path):
    done = run("check", path)
    assert done.exit_code == 0 and "warning" not in done.output
    assert done.stdout.count("distinct versions among 5") == path.read_text("utf-8").count("\n  - title:")
