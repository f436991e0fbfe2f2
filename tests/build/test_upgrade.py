"""`studyreport upgrade`. What a file gave before it was rewritten is what it must give after."""

import json
import os
import re
from pathlib import Path

import pytest
import yaml

from support import COHORT, ROOT, analysed, write

ROWS = "arm,status,site\n" + "".join(
    f"{arm},{status},{site}\n" * size
    for arm, status, size in [
        ("Drug", "Dead", 12),
        ("Drug", "Alive", 40),
        ("Placebo", "Dead", 25),
        ("Placebo", "Alive", 30),
    ]
    for site in ("Urban", "Rural", "Urban")
)
STUDIES = {
    "block": "design: trial\nexposure:\n  name: Arm  # mine\n  levels: [Placebo, Drug]\n\noutcome:\n  name: Fate\n"
    "  levels:\n  - Alive\n  - Dead\ncounts: [[80, 20], [90, 10]]\n",
    "flow": COHORT,
    "bare names": "design: case-control\nexposure: Smoking\noutcome: Cancer\n"
    "counts: {Smoker: {Cases: 40, Controls: 20}, Non-smoker: {Cases: 60, Controls: 80}}\n",
    "turned": "design: case-control\nexposure: Smoking\noutcome: Cancer\n"
    "counts: {Cases: {Smoker: 40, Never: 60}, Controls: {Smoker: 20, Never: 80}}\n",
    "falling scale": "design: cohort\nexposure: {name: Dose, levels: [High, Medium, Low], ordered: true}\n"
    "outcome: {name: Rash, levels: [Yes, No]}\ncounts: [[40, 60], [25, 75], [10, 90]]\n",
    "part of a whole": "design: trial\nexposure: Arm\noutcome: Relapse\ncounts: {Drug: 15/150, Placebo: 32/150}\n",
    "rates": "design: cohort\nexposure: Ward\noutcome: Harm\n"
    "counts: {New: {Falls: 30, Bed days: 900}, Usual: {Falls: 50, Bed days: 800}}\n",
    "pairs": "design: paired\nexposure: {name: When, levels: [Before, After]}\n"
    "outcome: {name: Test, levels: [Pass, Fail]}\npairs: [[40, 9], [28, 43]]\n",
    "shared variables": "design: cohort\nexposure: Arm\noutcome: Fate\ntables:\n"
    "  - counts: {Drug: {Dead: 5, Alive: 45}, Placebo: {Dead: 9, Alive: 41}}\n"
    "  - counts: {Surgery: {Ill: 5, Well: 45}, Control: {Ill: 9, Well: 41}}\n",
    "anchors": "design: cohort\ntables:\n  - exposure: &arm {name: Arm, levels: [Drug, Placebo]}\n"
    "    outcome: &fate {name: Fate, levels: [Dead, Alive]}\n    counts: [[5, 45], [9, 41]]\n"
    "  - {exposure: *arm, outcome: *fate, counts: [[6, 44], [19, 31]]}\n",
    "rows": "design: trial\ndata: rows.csv\nexposure: arm\noutcome: status\nadjust_for: [site]\n",
    "json": json.dumps(yaml.safe_load(COHORT), indent=2),
}
SET = """\
seed: 5
versions: 4
problems:
  - study:   # inline
      design: trial
      exposure: {name: Arm, levels: [Placebo, Drug]}
      outcome: {name: Fate, levels: [Alive, Dead]}
      counts: [[200, 120], [260, 60]]
    vary: true
  - study: other.yaml
    vary: true
"""


def results(name):
    """Without the words, since only a guess is remarked on."""
    tables = analysed(Path(name)).to_dict()["tables"]
    return [{key: value for key, value in table.items() if key != "findings"} for table in tables]


def keeps_its_words_in_order(before, after):
    kept = iter(re.findall(r"\w+|#", after))
    return all(word in kept for word in re.findall(r"\w+|#", before))


@pytest.mark.parametrize("name", STUDIES)
def test_the_results_stay_and_nothing_is_guessed_any_more(run, name):
    write("rows.csv", ROWS)
    write("s.yaml", STUDIES[name])
    before = results("s.yaml")
    assert run("upgrade", "s.yaml").exit_code == 0
    text = Path("s.yaml").read_text("utf-8")
    assert yaml.safe_load(text)["format"] == 2
    assert results("s.yaml") == before
    assert keeps_its_words_in_order(STUDIES[name], text)
    assert "guessed" not in run("check", "s.yaml").stdout
    assert "added" not in run("upgrade", "s.yaml").stdout
    assert Path("s.yaml").read_text("utf-8") == text


def test_what_is_added_is_printed_and_stands_where_an_author_would_put_it(run):
    write("s.yaml", "# Mine.\n" + STUDIES["block"])
    said = run("upgrade", "s.yaml").stdout
    assert Path("s.yaml").read_text("utf-8") == (
        "# Mine.\nformat: 2\ndesign: trial\nrandomised: true\nexposure:\n  name: Arm  # mine\n"
        "  levels: [Placebo, Drug]\n  reference: Placebo\n\noutcome:\n  name: Fate\n  levels:\n  - Alive\n  - Dead\n"
        "  event: Dead\n  drawn_as: Alive\ncounts: [[80, 20], [90, 10]]\n"
    )
    for line in ("added randomised: true", "added reference: Placebo to 'Arm'", "added event: Dead to 'Fate'"):
        assert line in said


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_file_stays_saved_as_it_was(run, encoding, ending):
    def saved(text):
        return text.replace("\n", ending).encode(encoding)

    text = "# Étude\n" + STUDIES["block"]
    write("plain.yaml", text)
    Path("s.yaml").write_bytes(saved(text))
    run("upgrade", "plain.yaml", "s.yaml")
    assert Path("s.yaml").read_bytes() == saved(Path("plain.yaml").read_text("utf-8"))


def test_a_set_keeps_its_versions_and_names_the_files_that_it_refers_to(run):
    def versions():
        assert run("build", "set.yaml", "-f", "json").exit_code == 0
        return json.loads(Path("reports/set.json").read_text("utf-8"))["versions"]

    write("set.yaml", SET)
    write("other.yaml", COHORT)
    before = versions()
    assert "other.yaml" in run("upgrade", "set.yaml").stdout
    assert Path("other.yaml").read_text("utf-8") == COHORT
    assert "study:   # inline" in Path("set.yaml").read_text("utf-8")
    assert versions() == before
    run("upgrade", "other.yaml")
    assert versions() == before
    assert "guessed" not in run("check", "set.yaml").stdout


def test_a_file_with_an_error_is_left_whole_and_the_others_are_done(run):
    broken = COHORT.replace("84", "-84")
    write("in/a.yaml", broken)
    write("in/b.yaml")
    done = run("upgrade", "in")
    assert done.exit_code == 1
    assert "negative" in done.stderr
    assert Path("in/a.yaml").read_text("utf-8") == broken
    assert Path("in/b.yaml").read_text("utf-8").startswith("format: 2")


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes, and links need a privilege.")
def test_a_link_stays_a_link_and_the_file_keeps_its_mode(run):
    write("real.yaml")
    Path("real.yaml").chmod(0o640)
    Path("link.yaml").symlink_to("real.yaml")
    run("upgrade", "link.yaml")
    assert Path("link.yaml").is_symlink()
    assert Path("real.yaml").stat().st_mode & 0o777 == 0o640
    assert Path("real.yaml").read_text("utf-8").startswith("format: 2")


@pytest.mark.parametrize(
    "path", sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("templates/starters/*.yaml")]), ids=lambda path: path.stem
)
def test_every_example_and_starter_is_format_two_with_phrases(path):
    text = path.read_text("utf-8")
    assert yaml.safe_load(text)["format"] == 2
    assert "phrases:" in text or "phrase:" in text


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (
            "exposure: {name: Arm, levels: [Yes, No]}\noutcome: {name: Ill, levels: [Yes, No]}\ntables:\n"
            "  - &base {design: trial, counts: [[5, 45], [9, 41]]}\n  - {<<: *base, design: cohort}\n",
            "Write those out",
        ),
        (
            "design: cohort\nexposure: {name: Arm, levels: [A, B]}\noutcome: {name: Ill, levels: [Yes, No]}\n"
            "counts: [[15, 45], [9, 41]]\nexpect: {findings: [direction_from_order]}\n",
            "Take it out of 'expect'",
        ),
    ],
)
def test_a_file_that_would_change_is_left_whole_with_what_to_do(run, text, advice):
    write("s.yaml", text)
    done = run("upgrade", "s.yaml")
    assert done.exit_code == 1
    assert advice in done.stderr
    assert Path("s.yaml").read_text("utf-8") == text


def test_a_heading_that_may_be_a_time_is_announced_before_it_is_fixed_as_a_level(run):
    write("s.yaml", STUDIES["rates"].replace("Harm", "Accident"))
    assert "check that 'Bed days' counts subjects, and is not person-time" in run("upgrade", "s.yaml").stdout


def test_a_guess_names_its_table_unless_it_holds_of_them_all(run):
    write("s.yaml", STUDIES["shared variables"])
    assert "'Placebo', the reference of 'Arm' (in table-1)" in run("check", "s.yaml").stdout
    write("s.yaml", STUDIES["anchors"])
    assert "(in " not in run("check", "s.yaml").stdout
