"""Bad input: each error has its place, its cause and its mend."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import studyreport
from support import COHORT, study

HEAD = COHORT[: COHORT.index("counts:")]


def test_one_run_lists_every_error(errors):
    problems = errors("""\
title: Everything wrong
design: case-control
alpha: 95
exposure: {name: Smoking, levels: [Smoker, Non-smoker], refrence: Smoker}
outcome: {name: Cancer, levels: [Case, Control]}
tables:
  - measure: risk_ratio
    counts:
      Smoker: [-3, 2.5]
      Non-smokr: [many, 12%]
  - design: cohrt
    counts: [[1,234, 56], [7]]
    test: fisher
    test: yates
  - counts: |
      Smoking     Case  Control  Total
      Smoker        10       20     31
      Non-smoker     5       25     30
""")
    assert [(problem.line, problem.column, problem.message) for problem in problems] == [
        (3, 8, "alpha is the significance level, but '95' looks like a confidence level"),
        (4, 57, "unknown key 'refrence'"),
        (
            7,
            14,
            "'risk_ratio' cannot be used here: a case-control study fixes how many cases and controls there are, "
            "so it cannot estimate risks",
        ),
        (9, 16, "a count cannot be negative: '-3'"),
        (9, 20, "a count must be a whole number, not '2.5'"),
        (10, 7, "'Non-smokr' is not a level of 'Smoking'"),
        (10, 19, "a count cannot be 'many'"),
        (10, 25, "'12%' holds a percentage, not just a count"),
        (11, 13, "'cohrt' is not a choice for 'design'"),
        (12, 14, "this row has 3 counts, but 'Cancer' has 2 levels"),
        (12, 27, "this row has 1 count, but 'Cancer' has 2 levels"),
        (14, 5, "'test' is given twice (first on line 13)"),
        (17, 37, "the total is given as 31, but the cells add up to 10 + 20 = 30"),
    ]
    assert str(problems[0]).split("study.yaml")[1] == (
        ":3:8: alpha is the significance level, but '95' looks like a confidence level\n"
        "    alpha: 95\n"
        "           ^\n"
        "  For 95% intervals, write alpha: 0.05"
    )
    mends = " ".join(problem.mend for problem in problems)
    for mend in ("Did you mean 'reference'?", "Did you mean 'Non-smoker'?", "Did you mean 'cohort'?", "write 1234"):
        assert mend in mends


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "the file is empty"),
        ("- 1\n- 2", 1, "a study is a set of keys and values"),
        (COHORT.replace("  Smoker", "\tSmoker"), 6, "does not allow a tab"),
        (COHORT.replace("Smoking and", "Smoking: a study of"), 1, "Put the text in quotes"),
        (COHORT.replace("[84, 2916]", "[84, 2916"), 6, "never closed"),
        (COHORT.replace("design: cohort", "design:cohort"), 2, "a colon and a space"),
        (COHORT.replace("[Smoker, Non-smoker]", "[<5, >5]"), 3, "starts with >"),
        (COHORT.replace("design: cohort\n", ""), 1, "'design' is missing"),
        (COHORT.replace("design:", "desing:"), 2, "Did you mean 'design'?"),
        (COHORT.replace("2916", "2.916"), 6, "write 2916"),
        (COHORT.replace("84, 2916", "2,016"), 6, "thousands separator"),
        (COHORT.replace("2916", "2916, 3000"), 6, "looks like a total"),
        (COHORT.replace("[CHD, No CHD]", "[CHD, chd]"), 4, "given twice"),
        (COHORT.replace("No CHD]", "No CHD], event: Dead"), 4, "The levels are: CHD, No CHD."),
        (COHORT.replace("No CHD]", "No CHD], scores: [1, 2, 3]"), 4, "3 scores for the 2 levels"),
        (COHORT.replace(", levels: [CHD, No CHD]", ""), 4, "lists no levels"),
        (COHORT + "  Total: [171, 7830]", 8, "2916 + 4913 = 7829"),
        (COHORT + "alpha: 5", 8, "write alpha: 0.05"),
        (COHORT + "alpha: 0", 8, "below 0.5"),
        (COHORT + "test: fischer", 8, "Did you mean 'fisher'?"),
        (COHORT + "test: trend", 8, "Add 'ordered: true'"),
        (COHORT + "methods: [yates, nnt]", 8, "a cohort study does not show"),
        (COHORT + "rare_outcome: maybe", 8, "Write true or false."),
        (COHORT + "format: 3", 8, "reads formats 1 and 2"),
        (COHORT + "tables: [{id: a}, {id: A}]", 8, "already has the id"),
        (COHORT + "---\n" + COHORT, 9, "a second YAML document"),
        (COHORT + "question: !!python/object/apply:os.getcwd []", 8, "tags"),
        (COHORT + "question: a\x1b[31m", 8, "control character"),
        (HEAD + "counts: [[0, 0], [0, 0]]", 5, "every count is 0"),
        (HEAD + "counts: [84, 2916, 87, 4913]", 5, "a table needs rows"),
        (HEAD + "counts: {Smoker: [1, 2]}", 5, "nothing for 'Non-smoker'"),
        (HEAD + "counts: |\n  Smoker  84  2916\n  Non-smoker  87  4913", 6, "Add a header line"),
        (HEAD + "counts: |\n  x  CHD  No CHD\n  Smoker  84  2916\n  Non-smoker  87", 8, "has 1 counts"),
        (HEAD.replace("No CHD", "Other, No CHD") + "counts: [[1, 2], [3, 4], [5, 6]]", 5, "add 'rows: outcome'"),
        # The stated limits.
        (COHORT + "#" * 2_000_000, 1, "over the limit of 2,000,000 bytes"),
        (COHORT + "question: " + "[" * 50 + "]" * 50, 8, "nested more than 20 deep"),
        ("a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)), 6, "aliases"),
        ("a: &a [*a]", 1, "refers to no complete"),
        (COHORT.replace("2916", "1" + "0" * 5000), 6, "over the limit of 1,000,000,000,000"),
        (COHORT.replace("[Smoker, Non-smoker]", str(list(range(500)))), 3, "over the limit"),
    ],
    ids=lambda value: value[-30:] if isinstance(value, str) else "",
)
def test_error(errors, run, text, line, words):
    (problem,) = errors(text)
    assert problem.line == line
    assert words in str(problem)
    assert problem.mend
    done = run("check", "study.yaml")
    assert (done.exit_code, problem.message in done.stderr) == (1, True)


@pytest.mark.parametrize(
    "title", [b"PK\x03\x04\x81\x8d", "Курение".encode("cp1251"), "吸烟".encode("gbk"), "Café".encode() + b" \xe9"]
)
def test_an_unknown_encoding_is_not_guessed(errors, title):
    (problem,) = errors(b"design: cohort\ntitle: " + title)
    assert (problem.line, "not text in UTF-8" in problem.message) == (2, True)


def test_endless_brackets_are_refused(errors):
    (problem,) = errors(COHORT + "question: " + "[" * 100_000)
    # Which of the two comes first depends on how far ahead the installed parser reads.
    assert (problem.line, problem.message) in [
        (8, "this [ is never closed"),
        (8, "values are nested more than 20 deep"),
    ]


def test_errors_in_a_mapping_give_the_path():
    with pytest.raises(studyreport.StudyError, match=r"^counts\[1\]\[0\]: a count cannot be negative"):
        studyreport.load(study([[1, 2], [-3, 4]]))


PASTED = HEAD + "tables:\n- id: a\n  counts: |\n    x  CHD  No CHD\n    Smoker  1  2\n    Non-smoker  3  4\n"
edits = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 12), st.text("\n\t :,-[]{}|'\"&*#%.0189aé", max_size=4)), max_size=3
)


@settings(max_examples=10 * settings().max_examples)
@given(st.sampled_from([COHORT, PASTED]), edits)
def test_a_damaged_file_loads_or_gets_a_located_error(tmp_path_factory, text, changes):
    for where, length, insertion in changes:
        at = int(where * len(text))
        text = text[:at] + insertion + text[at + length :]
    path = tmp_path_factory.getbasetemp() / "damaged.yaml"
    path.write_text(text, encoding="utf-8")
    try:
        assert studyreport.load(path).tables
    except studyreport.StudyError as error:
        assert error.problems
        assert all(problem.line and problem.column and problem.mend for problem in error.problems)


YES_NO = "exposure: {name: Smoking, levels: [Yes, No]}\noutcome: {name: Cancer, levels: [Yes, No]}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"design: cohort\n{YES_NO}counts: |\n  Cancer Yes No\n  Yes 30 10\n  No 70 190", "add 'rows: cancer'"),
        (f"design: matched\n{YES_NO}pairs: |\n  No Yes No\n  Yes 27 3\n  No 29 4", "either way round"),
        (COHORT + "test: chi-square", "Did you mean 'pearson'?"),
        (COHORT + "  Overall: [171, 7000]", "the cells add up to"),
    ],
)
def test_what_could_be_misread_is_asked_about(errors, text, words):
    assert words in str(errors(text)[0])


@pytest.mark.parametrize(
    ("text", "place", "mark"),
    [
        ("counts: [[1, 2], [3, 4]\nalpha: 0.05", (1, 9), "["),
        ("counts: [[1, 2, [3, 4]]\nalpha: 0.05", (1, 10), "["),
        ("counts: [[1, 2],\n         [3, 4]\n\n# A [comment].\nalpha: 0.05", (1, 9), "["),
        ("counts: [\n  [1, 2,\n  [3, 4],\n]\nalpha: 0.05", (2, 3), "["),
        ("counts:\n  - [1, 2\n  - [3, 4]", (2, 5), "["),
        ("counts: [[1, 2], [3, 4]  # Cases [first]", (1, 9), "["),
        ("exposure: {name: Age, levels: [Young, Old}\nalpha: 0.05", (1, 31), "["),
        ("exposure: {name: Crohn's, levels: ['[0, 5)', '5]']\nalpha: 0.05", (1, 11), "{"),
        ("title: Ages [0, 5)\ntext: |\n  a: [b\ntables:\n- {id: a, alpha: [1]\n- {id: b}", (5, 3), "{"),
        ('title: "Smoking\nquestion: "Why?"', (1, 8), '"'),
        ('exposure: {levels: ["Yes, "No"]}', (1, 21), '"'),
    ],
)
def test_what_is_never_closed_is_blamed_where_it_opens(errors, text, place, mark):
    (problem,) = errors(text)
    assert (problem.line, problem.column, problem.message) == (*place, f"this {mark} is never closed")


@pytest.mark.parametrize(
    "sound",
    [
        'exposure: {name: "Two\n  lines"}',
        "exposure: {\nname: Age}",
        "counts: [[1, 2],\n  [3, 4]]",
        "title: Ages [0, 5)",
    ],
)
def test_a_sound_bracket_is_not_blamed_for_a_later_fault(errors, sound):
    (problem,) = errors(f"{sound}\nquestion: Why: who?")
    assert problem.message == "a colon inside text starts a new key in YAML"
