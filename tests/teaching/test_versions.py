"""Versions differ in their numbers, keep their lesson, and never change."""

import pytest
from scipy.stats import binom, chi2_contingency, chisquare

from studyreport.designs.common.sampling import Stream
from support import one_way, study
from teaching.set_support import CASE_CONTROL, COHORT, MATCHED, SIMPSON, Built, layers, problem

VARIED = problem(COHORT, "p", vary={"n": [4000, 9000]})


def counts(built, index=0):
    return [layers(dealt) or dealt["counts"] for dealt in built.problems(index)]


def test_a_seed_gives_the_same_counts_for_ever():
    """Recorded from the first release. If this fails, sheets that were handed out no longer match their keys."""
    others = CASE_CONTROL, MATCHED, SIMPSON, study([[30, 20, 10], [15, 25, 30]], "cross-sectional"), one_way([70, 30])
    built = Built(VARIED, *(problem(source, "p", vary=True) for source in others), versions=2)
    assert [counts(built, index) for index in range(6)] == [
        [[[100, 3159], [105, 5327]], [[86, 2626], [72, 4448]]],
        [[[175, 188], [87, 331]], [[181, 177], [81, 342]]],
        [[[63, 29], [13, 73]], [[52, 30], [6, 90]]],
        [[[[84, 3], [240, 30]], [[190, 73], [56, 24]]], [[[80, 7], [236, 34]], [[193, 70], [53, 27]]]],
        [[[35, 17, 8], [7, 28, 35]], [[31, 14, 8], [15, 33, 29]]],
        [[[66, 34]], [[67, 33]]],
    ]
    assert counts(Built(VARIED, students="id,redraw\nAda,\nÉmile,1\n")) == [
        [[57, 1911], [56, 3225]],
        [[74, 2204], [57, 3740]],
    ]


def test_draws_are_binomial():
    """Against SciPy's probabilities."""
    stream = Stream("test")
    draws = [stream.binomial(6, 2, 5) for _ in range(4000)]
    assert chisquare([draws.count(k) for k in range(7)], 4000 * binom.pmf(range(7), 6, 0.4)).pvalue > 0.01


def test_adding_a_student_changes_nobody_elses_sheet():
    def sheets(roster):
        pages = Built(VARIED, students=f"id,name,redraw\n{roster}").file("md", "key").split("\n---\n")
        return [page[page.index("## ") :].partition("<!--")[0].strip() for page in pages]

    ada, bo = sheets("1,Ada,\n2,Bo,\n")
    assert sheets("3,Cy,\n2,Bo,\n1,Ada,\n")[1:] == [bo, ada]
    redrawn = sheets("1,Ada,1\n2,Bo,\n")
    assert redrawn[0] != ada and redrawn[1] == bo


def test_only_the_seed_and_the_problems_numbers_decide_a_version():
    first = counts(Built(VARIED, versions=3))
    edited = Built(problem(MATCHED, "p", vary=True), VARIED | {"ask": ["odds_ratio"], "title": "New"}, versions=5)
    assert counts(edited, 1)[:3] == first
    assert counts(Built(VARIED, versions=3, seed=1)) != first


def test_a_problem_set_twice_gets_other_numbers():
    built = Built(VARIED, VARIED)
    assert counts(built, 0) != counts(built, 1)


def test_without_vary_the_numbers_are_the_studys():
    assert counts(Built(problem(COHORT, "p"), versions=2)) == [COHORT["counts"]] * 2


def test_fixed_margins_stay_fixed():
    sources = COHORT, CASE_CONTROL, MATCHED, SIMPSON, study([[60, 40], [30, 70]], "cross-sectional")
    built = Built(*(problem(source, "p", vary=True) for source in sources), versions=12)
    assert {(a + b, c + d) for (a, b), (c, d) in counts(built, 0)} == {(3000, 5000)}
    assert {(a + c, b + d) for (a, b), (c, d) in counts(built, 1)} == {(262, 519)}
    assert {sum(map(sum, table)) for table in counts(built, 2)} == {178}
    assert {tuple(sum(row) for table in strata for row in table) for strata in counts(built, 3)} == {(87, 270, 263, 80)}
    assert {sum(map(sum, table)) for table in counts(built, 4)} == {200}
    assert len({sum(table[0]) for table in counts(built, 4)}) > 1


def test_versions_keep_the_decision_and_stay_off_its_edge():
    """The p-values are SciPy's."""
    unclear = problem(study([[30, 70], [20, 80]]), "p", vary=True)
    built = Built(VARIED, unclear, versions=30)
    for (a, b), (c, d) in counts(built, 0):
        assert 4000 <= a + b + c + d <= 9000 and (a + b) / (c + d) == pytest.approx(0.6, abs=0.001)
        assert chi2_contingency([[a, b], [c, d]], correction=False)[1] < 0.05 / 1.5 and a * d > b * c
    for (a, b), (c, d) in counts(built, 1):
        assert chi2_contingency([[a, b], [c, d]], correction=False)[1] > 0.05 * 1.5 and a * d > b * c


def test_a_simpson_problem_stays_one():
    for strata in counts(Built(problem(SIMPSON, "confounding", vary={"n": [600, 900]}), versions=25)):
        assert all(a * d > b * c for (a, b), (c, d) in strata)
        a, b, c, d = (sum(table[row][column] for table in strata) for row in (0, 1) for column in (0, 1))
        assert a * d < b * c
