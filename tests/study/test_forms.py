"""Every way of writing or saving a study gives the same study."""

import json

import jsonschema
import numpy as np
import pytest
import yaml

import studyreport
from support import COHORT, ROOT, study, table_of

HEAD = COHORT[: COHORT.index("counts:")]
NO_LEVELS = "title: Smoking and heart disease\ndesign: cohort\nexposure: Smoking\noutcome: Coronary heart disease\n"
LABELLED = [
    "counts:\n  Non-smoker: {No CHD: 4913, CHD: 87}\n  Smoker: {CHD: 84, No CHD: 2916}",
    "counts:\n  Smoker: {CHD: 84, No CHD: 2916, Total: 3000}\n  Non-smoker: {CHD: 87, No CHD: 4913}",
    "counts: |\n              CHD  No CHD  Total\n  Smoker       84   2,916   3000\n"
    "  Non-smoker   87    4913   5000\n  Total       171    7829   8000\n",
    "counts: |\n  \tCHD\tNo CHD\n  Smoker\t84\t2916\n  Non-smoker\t87\t4 913\n",
    "counts: |-\n  | Smoking | CHD | No CHD |\n  |---|--:|--:|\n  |Smoker|84| 2916 |\n  | Non-smoker| 87 | 4913 |\n",
    'counts: |  # from a spreadsheet\n  ,CHD,"No CHD"\n  Smoker,84,"2,916"\n\n  Non-smoker,87,4913\n',
    "counts: |\n    Smoking;CHD;No CHD;\n    Smoker;84;2916;\n    Non-smoker;87;4913;\n",
    'rows: outcome\ncounts: |\n  Smoker Non-smoker\n  CHD 84 87\n  "No CHD" 2916 4913\n',
]
WITH_LEVELS = [
    "counts: [[84, 2916], [87, 4913]]",
    "rows: outcome\ncounts: [[84, 87], [2916, 4913]]",
    "rows: Coronary heart disease\ncounts: [[84, 87], [2916, 4913]]",
    "counts: {No CHD: [2916, 4913], CHD: [84, 87]}",
    "counts: {' non-SMOKER ': [87, 4913], smoker: {no chd: 2916, chd: 84}, TOTAL: [171, 7829]}",
    "counts: [['84', \"2,916\"], [87.0, 4_913]]",
    "alpha: 5%\ncounts: [[84, 2916], [87, 4913]]",
    "alpha: '0,05'\nformat: 1\ncounts: [[84, 2916], [87, 4913]]",
    "<<: {counts: [[84, 2916], [87, 4913]]}",
    "tables:\n- title: Smoking and heart disease\n  counts: |\n        CHD  No CHD\n"
    "    Smoker  84  2916\n    Non-smoker  87  4913",
]
FORMS = [HEAD + form for form in LABELLED + WITH_LEVELS] + [NO_LEVELS + form for form in LABELLED]


@pytest.mark.parametrize("text", FORMS)
def test_forms_of_a_table(loaded, text):
    assert loaded(text).tables[0].data.counts == ((84, 2916), (87, 4913))
    assert loaded(text).digest == loaded(COHORT).digest


@pytest.mark.parametrize("text", [form for form in FORMS if "|" not in form])
def test_an_editor_accepts_what_the_product_accepts(text):
    schema = json.loads((ROOT / "schemas/study.schema.json").read_text("utf-8"))
    for design in ("cohort", "Case Control", "RCT", "cross_sectional study"):
        assert jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(text) | {"design": design})


ACCENTED = COHORT.replace("Smoking and", "Café – “smoking” and")


@pytest.mark.parametrize(
    "data",
    [
        *(ACCENTED.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        ACCENTED.replace("\n", "\r\n").encode("utf-16"),
        ACCENTED.replace("\n", "\r").encode(),
        ACCENTED.replace(" ", "\u00a0").encode(),
        ACCENTED.replace("é", "e\u0301").encode(),
        f"---\n{ACCENTED}...\n---\n".encode(),
    ],
)
def test_however_it_was_saved(loaded, data):
    assert loaded(data) == loaded(ACCENTED)
    assert loaded(data).title.startswith("Café – “smoking”")


def test_labels_stay_as_typed(loaded):
    text = "design: cohort\nexposure: {name: X, levels: [on, 010, '1:2', 2020-01-01, 1.50, Null, true]}\n"
    table = loaded(f"{text}outcome: {{name: Y, levels: [No, Yes]}}\ncounts: {[[1, 2]] * 7}").tables[0]
    assert table.data.exposure.levels == ("on", "010", "1:2", "2020-01-01", "1.50", "Null", "true")
    assert (table.data.outcome.levels, table.data.counts[0]) == (("Yes", "No"), (2, 1))


@pytest.mark.parametrize(
    ("declared", "reference"),
    [
        ({"levels": ["Placebo", "Drug"]}, "Placebo"),
        ({"levels": ["Placebo", "Drug"], "reference": "drug"}, "Drug"),
        ({"levels": ["A", "B"]}, "B"),
        ({"levels": [0, 1]}, "0"),
        ({"levels": ["Low", "High"], "ordered": "yes"}, "Low"),
        ({"levels": ["Low", "Never", "High"], "ordered": True}, "Never"),
        ({"levels": ["None", "Placebo", "Drug"]}, "Drug"),
    ],
)
def test_reference(declared, reference):
    table = table_of(study([[1, 2], [3, 4], [5, 6]][: len(declared["levels"])]) | {"exposure": declared})
    assert table["exposure"]["reference"] == reference
    row = table["counts"][table["exposure"]["levels"].index(reference)]
    assert row[0] == 2 * list(map(str, declared["levels"])).index(reference) + 1


@pytest.mark.parametrize(
    ("declared", "counts"),
    [
        ({"levels": ["Not ill", "Ill"]}, [[2, 1], [4, 3]]),
        ({"levels": ["Pass", "Fail"]}, [[1, 2], [3, 4]]),
        ({"levels": ["Pass", "Fail"], "event": "Fail"}, [[2, 1], [4, 3]]),
    ],
)
def test_event(declared, counts):
    assert table_of(study([[1, 2], [3, 4]]) | {"outcome": declared})["counts"] == counts


def test_cases_in_rows_are_recognised_without_levels():
    counts = {"Controls": {"Yes": 20, "No": 130}, "Cases": {"Yes": 50, "No": 100}}
    source = {"design": "case control", "exposure": "Benzene", "outcome": "Tumour", "counts": counts}
    assert table_of(source)["counts"] == [[50, 20], [100, 130]]


def test_top_level_keys_are_defaults(loaded):
    first, second = loaded(f"{COHORT}alpha: 0.1\ntables: [{{id: one}}, {{design: rct, alpha: 0.01}}]").tables
    assert (first.id, first.design.id, first.alpha) == ("one", "cohort", 0.1)
    assert (second.id, second.design.id, second.alpha, second.data.counts) == (
        "table-2",
        "trial",
        0.01,
        first.data.counts,
    )


def test_a_mapping_may_hold_an_array():
    assert studyreport.load(study(np.array([[1, 2], [3, 4]]))).tables[0].data.counts == ((1, 2), (3, 4))
