"""`expect` and --strict. The study's risk ratio is 1.6092 (1.1965 to 2.1643), with p = 0.001506."""

import pytest

from support import COHORT, files, write

FEW = COHORT.replace("84, 2916", "1, 3")


@pytest.fixture
def claim(run):
    def built(claims, text=COHORT, *options):
        write("s.yaml", f"{text}expect: {{{claims}}}\n")
        return run("build", "s.yaml", "-f", "json", *options)

    return built


@pytest.mark.parametrize(
    "claims",
    [
        "risk_ratio: 1.61, significant: true, findings: []",
        "risk_ratio: 1.6, estimate: 1.609, risk_ratio.log: 2",
        "risk_ratio: [1.20, 2.16], interval: [1.2, 2.2]",
        "risk_ratio: {estimate: 1.61, lower: '> 1', upper: 2.16}",
        'p: "< 0.05", pearson.p: 0.0015, df: 1, n: 8000',
        "p: 1.5e-3, risk_difference: 1.06%",
        "test: pearson, measure: risk_ratio, no_findings: [small_expected]",
    ],
)
def test_claims_that_hold(claim, claims):
    done = claim(claims)
    assert done.exit_code == 0, done.stderr


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        ("risk_ratio: 1.60", "risk_ratio is expected to be 1.60, but it is 1.6092"),
        ("risk_ratio: 1.610", "to be 1.610, but it is 1.6092"),
        ("risk_ratio: [1.20, 2.17]", "risk_ratio.upper is expected to be 2.17, but it is 2.164"),
        ('p: "< 0.001"', "to be < 0.001, but it is 0.001506"),
        ("p: 0.001", "to be 0.001, but it is 0.001506"),
        ("significant: false", "to be false, but it is true (p is 0.001506"),
        ("findings: [confounding]", "to be confounding, but the findings are ["),
        ("test: fisher", "to be fisher, but it is pearson"),
    ],
)
def test_claims_that_fail_give_both_values(claim, claims, words):
    done = claim(claims)
    assert (done.exit_code, done.stderr.count("no longer holds")) == (1, 1)
    assert words in done.stderr


def test_claims_about_findings(claim):
    assert claim("findings: [small_expected]", FEW).exit_code == 0
    assert claim("findings: []", FEW).exit_code == 1
    assert "small_expected is expected to be absent" in claim("no_findings: [small_expected]", FEW).stderr


def test_a_claim_fails_at_its_line_on_a_cached_run_too(run):
    write("s.yaml", COHORT + "expect:\n  significant: true\n  risk_ratio: 1.75\n")
    first, second = run("build", "s.yaml"), run("build", "s.yaml")
    assert "up to date" in second.stdout
    assert (first.exit_code, second.exit_code, files()) == (1, 1, ["s.html"])
    assert first.stderr == second.stderr
    assert first.stderr.startswith("s.yaml:10:15: a claim no longer holds")
    assert run("build", "s.yaml", "--check").exit_code == 1


def test_each_table_has_its_own_claims(run):
    tables = """\
tables:
  - {id: men, counts: [[20, 80], [10, 90]], expect: {risk_ratio: 2.00}}
  - {id: women, counts: [[30, 70], [10, 90]], expect: {risk_ratio: 2.00}}
"""
    write("s.yaml", COHORT.partition("counts:")[0] + tables)
    errors = run("build", "s.yaml", "-f", "json").stderr
    assert errors.count("no longer holds") == errors.count("a claim of women") == 1


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        ("risk_raito: 1.61", "Did you mean 'risk_ratio'?"),
        ("risk_ratio: high", "a claim about 'risk_ratio' cannot be"),
        ("risk_ratio: [1, 2, 3]", "a claim about 'risk_ratio' cannot be"),
        ("significant: maybe", "Write true or false."),
        ("findings: [confonding]", "Did you mean 'confounding'?"),
        ("interval: 1.2", "is not one number"),
    ],
)
def test_a_claim_that_cannot_be_checked_is_an_error_in_the_file(errors, claims, words):
    (problem,) = errors(f"{COHORT}expect: {{{claims}}}\n")
    assert problem.line == 8
    assert words in str(problem)


def test_strict_fails_on_a_caution_that_is_not_expected(run, claim):
    write("s.yaml", FEW)
    assert run("build", "s.yaml").exit_code == 0
    done = run("build", "s.yaml", "--strict")
    assert (done.exit_code, "up to date" in done.stdout) == (1, True)
    assert "caution (small_expected)" in done.stderr
    assert "caution (small_expected)" not in claim("findings: [small_expected]", FEW, "--strict").stderr
    assert claim("significant: true", COHORT, "--strict").exit_code == 0
