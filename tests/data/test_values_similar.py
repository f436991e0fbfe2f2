"""A level that looks like a mistyping of another is pointed out, and never merged."""

from pathlib import Path

import pytest

import studyreport
from support import codes, table_of, write

SLIPS = """Treatd|Treated, Night.|Night, Yse|Yes, Non smoker|Non-smoker, Nonsmoker|Non-smoker, Plcaebo|Placebo, Noo|No,
N0|No, Y|Yes, Femal|Female, Mlae|Male, Zurich|Zürich, Contorl|Control, Stgae III|Stage III, Vacinated|Vaccinated,
10mg|10 mg, Usual cate|Usual care, NIHGT|NIGHT, Dya|Day, Контрль|Контроль, Cases|Case"""
DISTINCT = """Stage III|Stage IV, Stage II|Stage III, Stage IIIa|Stage IIIb, Type 1|Type 2, Male|Female, Ward A|Ward B,
Vaccinated|Unvaccinated, 10 mg|100 mg, 1.5|15, <5|>5, A+|A-, A|AB, ER+|ER, HBV|HCV, STEMI|NSTEMI, Ever|Never,
Typical|Atypical, Symptomatic|Asymptomatic, Hypertension|Hypotension, Microalbuminuria|Macroalbuminuria, Jun|Jul,
North|South, Right|Night, T1|T2, Grade I|Grade II, Vitamin|Vitamin D, -1|1, M|F, 男性|女性, Smoker|Ex-smoker"""


def pairs(text):
    return [pair.strip().split("|") for pair in text.split(",")]


def cohort(rare, common, size=1, data=None, **keys):
    rows = [f"{common},{n % 2},{n // 2 % 2},20" for n in range(4)] + ["Zz,1,1,30", "Zz,0,0,30", f"{rare},1,1,{size}"]
    Path("d.csv").write_text("\n".join(["g,y,x,n", *rows]), encoding="utf-8")
    data = {"file": "d.csv", "count": "n", **(data or {})}
    return {"design": "cohort", "exposure": "g", "outcome": "y", "data": data, **keys}


@pytest.mark.parametrize(("rare", "common"), pairs(SLIPS))
def test_a_slip(rare, common):
    table = table_of(cohort(rare, common))
    (text,) = (each["text"] for each in table["findings"] if each["code"] == "similar_levels" and each["caution"])
    assert f"“{rare}” (1) may be a slip for “{common}” (80)" in text
    assert len(table["counts"]) == 3


@pytest.mark.parametrize(("first", "second"), pairs(DISTINCT))
def test_levels_that_are_only_alike(first, second):
    assert "similar_levels" not in codes(table_of(cohort(first, second))) | codes(table_of(cohort(second, first)))


def test_two_common_levels_are_not_slips():
    assert "similar_levels" not in codes(table_of(cohort("Iran", "Iraq", 50)))


def test_levels_that_the_study_lists_are_meant():
    exposure = {"name": "g", "levels": ["Iran", "Iraq", "Zz"]}
    assert "similar_levels" not in codes(table_of(cohort("Iran", "Iraq", exposure=exposure)))


@pytest.mark.parametrize(
    "keys",
    [
        {"exposure": "x", "outcome": "g"},
        {"exposure": "x", "stratify_by": "g"},
        {"exposure": "x", "data": {"where": {"g": "Treated"}}},
    ],
)
def test_a_slip_in_any_column(keys):
    assert "similar_levels" in codes(table_of(cohort("Treatd", "Treated", **keys)))


@pytest.mark.parametrize("keys", [{"design": "diagnostic"}, {"exposure": {"name": "g", "levels": ["Treated", "Zz"]}}])
def test_an_error_names_the_slip(keys):
    with pytest.raises(studyreport.StudyError, match=r"'Treatd' \(1\) may be a slip for 'Treated'"):
        studyreport.load(cohort("Treatd", "Treated", **keys))


@pytest.mark.parametrize(("key", "status"), [("findings", 0), ("no_findings", 1)])
def test_it_can_be_expected(run, key, status):
    cohort("Treatd", "Treated")
    study = "design: cohort\nexposure: g\noutcome: y\ndata: {file: d.csv, count: n}\n"
    write("s.yaml", study + f"expect: {{{key}: [similar_levels]}}")
    assert run("build", "s.yaml").exit_code == status
