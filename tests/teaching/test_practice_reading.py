"""The practice page, in Chromium, gives a typed answer the verdict that `mark` gives it."""

import random
import re

import pytest

from studyreport.teaching.exports.practice_patterns import for_javascript
from studyreport.teaching.marking.judging import judge
from teaching.set_support import Built
from teaching.typed_forms import FORMS, deserved, jumbles

SAID = """(responses) => responses.map((texts) => {
  const form = document.querySelector("form");
  form.querySelectorAll("input").forEach((box, place) => (box.value = texts[place] ?? ""));
  form.querySelector(".verdict").textContent = "";
  form.requestSubmit();
  return form.querySelector(".verdict").textContent;
})"""
JUDGED = """(responses) => responses.map((texts) => {
  const verdict = marking.judge(JSON.parse(document.querySelector("form").dataset.rules), texts);
  return [verdict.status, verdict.doubt, verdict.slips, verdict.isCoarse];
})"""
OPENINGS = {
    "Right": "right",
    "Partly right": "partly",
    "Not right.*too coarsely|Not quite": "coarse",
    "Not right": "wrong",
    "Give an answer|Fill in every box": "blank",
    r"\w": "review",
}
BEFORE = [*[""] * 4, "RR = ", "RR ", "OR: ", "p ", "p = ", "p<", "> ", "-", "- ", "~", "1/2 = ", "χ²(1) = ", "0.01<p<"]
AFTER = [*[""] * 4, "%", " per 1000", "/100", "/1.000", " per 100,000 person-years", ":1", "e-2", " lower", ".", "0"]
BETWEEN = [" ", ", ", ",", "; ", " to ", "-", " -", "--", " and ", " ± "]


@pytest.fixture(scope="module", params=FORMS)
def name(request):
    return request.param


@pytest.fixture(scope="module")
def built(name):
    return Built(FORMS[name][0] | {"practice": True})


@pytest.fixture(scope="module")
def page(browser, built):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("studyreport.teaching.practice._with_new_numbers", lambda *_: ())
        content = built.file("practice")
    with browser.new_page() as page:
        page.set_content(content)
        yield page


def outcome_of(said):
    return next((outcome for opening, outcome in OPENINGS.items() if re.match(opening, said)), None)


def test_each_answer_gets_what_it_deserves(page, name):
    expected = deserved(FORMS[name][1])
    said = page.evaluate(SAID, list(map(list, expected)))
    assert dict(zip(expected, map(outcome_of, said), strict=True)) == expected


def typed_at_random(number, chance):
    size = number * chance.choice([1, 1, 1, 1, 100, 1000, 0.01, -1, 1.3])
    digits = chance.choice(["{:.1g}", "{:.3g}", "{:.3g}", "{:.3f}", "{:,.0f}", "{:,.2f}"]).format(size)
    if chance.random() < 0.3:
        digits = digits.translate(str.maketrans(",.", ".,"))
    return chance.choice(BEFORE) + digits + chance.choice(AFTER) if chance.random() < 0.5 else digits


def responses_at_random(answer, chance):
    """Near its own numbers or a slip's, in boxes and as one text."""
    targets = [[value.number for value in answer.values], *(slip.numbers for slip in answer.slips[:1])]
    for _ in range(100):
        texts = [typed_at_random(number, chance) for number in chance.choice(targets)]
        yield texts
        if len(texts) > 1:
            yield [chance.choice(BETWEEN).join(texts)]


def test_it_finds_the_same_doubts_and_slips_as_mark(page, built, name):
    sheet = built.sheets[0]
    answer = sheet.parts["1a"].answer
    by_outcome = FORMS[name][1]
    chance = random.Random(1)
    responses = [*map(list, deserved(by_outcome)), *responses_at_random(answer, chance)]
    responses += ([text] for text in jumbles(by_outcome, chance, 50))
    for texts, found in zip(responses, page.evaluate(JUDGED, responses), strict=True):
        verdict = judge(answer, texts)
        causes = [sheet.problems[0].prose.plain(f"answers.slip_{cause}") for cause in verdict.slips]
        assert found == [verdict.status, verdict.doubt, causes, verdict.is_coarse], texts


def test_a_pattern_matches_the_same_in_javascript(browser):
    patterns = [r"\w+", r"\W", r"\d+", r"\D+", r"\s", r"\bor\b", r"[^\W\d_]+", r"[\w.]+", r"(?P<a>[a\-z])"]
    patterns.append(re.escape("a-z #&~("))
    text = "or éor oré 1٣² x_y.ǅ\u00a0a-z #&~( 𝑥"
    matches = "([pattern, text]) => text.match(new RegExp(pattern, 'gu'))"
    with browser.new_page() as page:
        found = {pattern: page.evaluate(matches, [for_javascript(pattern), text]) for pattern in patterns}
    assert found == {pattern: re.findall(pattern, text) for pattern in patterns}
