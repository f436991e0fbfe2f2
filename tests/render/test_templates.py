"""A user's templates."""

import pytest

import studyreport
from support import analysed, study


@pytest.fixture
def rendered(tmp_path):
    def render(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return studyreport.render(analysed(study([[84, 2916], [87, 4913]])), templates=tmp_path)

    return render


def test_the_stylesheet_is_replaced_and_is_not_a_template(rendered):
    page = rendered("style.css", "a{#b: {{ c }} }")
    assert "a{#b: {{ c }} }" in page
    assert "--accent" not in page


def test_one_template_is_replaced(rendered):
    page = rendered("working.html.j2", "{% macro working(block) %}[{{ block.lines[0].spoken }}]{% endmacro %}")
    assert "[p1 = a / n1 = 84 / 3000 = 0.028]" in page
    assert "<table>" in page


def test_a_template_can_extend_the_one_it_replaces(rendered):
    page = rendered("report.html.j2", '{% extends "builtin/report.html.j2" %}{% block footer %}Our lab{% endblock %}')
    assert "Our lab" in page
    assert "1.61" in page


def test_one_sentence_is_replaced(rendered):
    page = rendered("wording/conclusion.yaml", "cause: Ask about {{ t.exposure }}.")
    assert "Ask about “Exposure”." in page
    assert "a risk ratio of 1.61" in page


def test_a_fact_chooses_among_sentences(rendered):
    assert "It counts." in rendered("wording/conclusion.yaml", "cause: {rejects: {yes: It counts., no: It does not.}}")


def test_a_sentence_may_use_statements_and_the_facts_of_its_table(rendered):
    text = "cause: '{% if table.layout == t.design.layout %}{{ table.shape[0] }} rows of {{ table.total }}{% endif %}'"
    assert "2 rows of 8000" in rendered("wording/conclusion.yaml", text)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("report.html.j2", "ok\n{% if %}", r"report.html.j2:2:1: template error"),
        ("report.html.j2", "ok\n\n{{ documnet.title }}", r"report.html.j2:3:1: template error: 'documnet'"),
        ("table.html.j2", "no macro here", "template error"),
        ("wording/conclusion.yaml", "\ncause: '{{ nothing }}'", r"conclusion.yaml:2:1: template error"),
        ("wording/conclusion.yaml", "cause: {reject: {yes: a, no: b}}", "there is no fact 'reject'"),
        ("wording/conclusion.yaml", "cause: {rejects: {no: b}}", "has no sentence"),
        ("wording/conclusion.yaml", "\ncause: {rejects: [a]}", r"conclusion.yaml:2:1"),
        ("wording/conclusion.yaml", "cause: \"{{ 'conclusion.cause'|say }}\"", "template error"),
        ("wording/conclusion.yaml", "caus: x", "Did you mean 'cause'"),
        ("wording/conclusion.yaml", "- a list", "not a list of named sentences"),
        ("styles.css", "", "Did you mean 'style.css'"),
    ],
)
def test_a_faulty_template_is_a_located_error(rendered, name, text, message):
    with pytest.raises(studyreport.StudyError, match=message):
        rendered(name, text)


def test_a_sentence_that_is_no_longer_used_is_accepted_with_a_notice(rendered):
    with pytest.warns(UserWarning, match=r"conclusion.yaml:1: notice: the sentence 'e_value' is no longer used"):
        assert "Mine." in rendered("wording/conclusion.yaml", "e_value: Gone.\ncause: Mine.")


@pytest.mark.parametrize(
    "sentence",
    [
        "odds_ratio: \"Mine. {{ 'conclusion.shares'|say }}\"",
        "percentages: {level: {yes: Mine., no: Mine.}}",
    ],
)
def test_a_sentence_that_rests_on_something_retired_gives_way_to_the_built_in_one(rendered, sentence):
    with pytest.warns(UserWarning, match="is no longer used"):
        assert "Mine." not in rendered("wording/conclusion.yaml", sentence)


def test_the_same_sentence_is_kept_if_it_does_not(rendered):
    assert "Mine, at 5%" in rendered("wording/conclusion.yaml", "percentages: Mine, at {{ t.level }}")


def test_a_retired_fact_is_not_seen_in_prose(rendered):
    assert "Mine, on the level" in rendered("wording/conclusion.yaml", "percentages: Mine, on the level")
