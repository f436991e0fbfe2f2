"""What a cell's value means: blanks, codes for missing values, narrow floats, shared labels and errors."""

import json
import struct
from pathlib import Path

import jsonschema
import numpy as np
import pandas as pd
import polars as pl
import pytest

import studyreport
from rows_support import COHORT, frame, saved
from studyreport.data.floats import from_truncated
from support import ROOT, analysed, codes, report_text, table_of

TICKED = frame("x y", (1, 1, 6), (1, None, 3), (1, 0, 1), (0, 1, 2), (0, None, 8))


@pytest.mark.parametrize("blank", ["", None])
def test_a_listed_blank_is_its_level(counted, blank):
    table = counted(TICKED, outcome={"name": "y", "levels": {"Ill": 1, "Not ill": [0, blank]}})
    assert (table["counts"], table["data"]["missing_excluded"]) == ([[6, 4], [2, 8]], 0)


def test_a_blank_in_a_plain_list_is_a_level_of_its_own(counted):
    table = counted(TICKED, outcome={"name": "y", "levels": [1, 0, ""]})
    assert (table["outcome"]["levels"], table["counts"]) == (["1", "0", "(blank)"], [[6, 1, 3], [2, 0, 8]])


FILTERED = frame(
    "x y out age",
    *((x, y, 0, 30, 5) for x in (0, 1) for y in (0, 1)),
    (1, 1, 1, 30, 2),
    (1, 1, None, 30, 7),
    (1, None, None, 30, 1),
    (2, 1, 0, None, 3),
    (1, 1, None, 10, 4),
)


def test_a_row_that_cannot_be_judged_is_missing_unless_it_fails_another_condition(counted):
    table = counted(FILTERED, {"where": {"out": {"not": 1}, "age": {"min": 18}}})
    assert (table["counts"], table["data"]["filtered_out"], table["data"]["missing_excluded"]) == ([[5, 5]] * 2, 6, 11)
    assert table["data"]["missing"] == {"x": 0, "y": 1, "out": 8, "age": 3}
    assert "missing_excluded" in codes(table)


@pytest.mark.parametrize(("condition", "filtered", "kept"), [([0, ""], 9, 28), ({"not": [1, ""]}, 17, 20)])
def test_a_blank_can_be_listed_in_a_condition(counted, condition, filtered, kept):
    data = counted(FILTERED.fillna({"age": 10, "y": 1}), {"where": {"out": condition, "age": {"min": 18}}})["data"]
    assert (data["filtered_out"], data["analysed"]) == (filtered, kept)


ERRORS = "#DIV/0! #N/A #VALUE! #NULL! #NAME? #SPILL! Err:502 #ERROR! #NV #WERT! #N/D #¡DIV/0! #¿NOMBRE? #Н/Д #N/B ####"


@pytest.mark.parametrize("error", ERRORS.split())
def test_the_errors_of_spreadsheets_are_missing(error):
    file = saved(frame("x y", ("#1", 1, 2), ("#A", 0, 3), (error, 1, 4)))
    table = table_of(COHORT | {"data": file, "exposure": {"name": "x", "reference": "#A"}})
    assert (table["counts"], table["data"]["missing"]["x"]) == ([[2, 0], [0, 3]], 4)


def declaring(kind):
    """A file in which x has two codes for missing values, one of them labelled; and those codes."""
    refused, lost = (9, 97) if kind == "sav" else ("a", "b")
    data = frame("x y g", (1, 1, 1, 4), (1, 0, 1, 6), (2, 1, 0, 2), (2, 0, 0, 8), (refused, 1, 1, 3), (lost, 0, 0, 5))
    ranges = {"missing_ranges": {"x": [9, {"lo": 90, "hi": 99}]}}
    options = ranges if kind == "sav" else {"missing_user_values": {"x": ["a", "b"]}}
    file = saved(data, kind, variable_value_labels={"x": {1: "Yes", 2: "No", refused: "Refused"}}, **options)
    return file, *((9, 97) if kind == "sav" else (".a", ".b"))


@pytest.mark.parametrize("kind", ["sav", "dta"])
def test_a_user_missing_code_is_a_level_where_it_is_listed(kind):
    file, refused, lost = declaring(kind)
    for levels, last in ((["Yes", "No", "Refused"], [3, 0]), ({"Yes": 1, "No": 2, "Other": [refused, lost]}, [3, 5])):
        table = table_of(COHORT | {"data": file, "exposure": {"name": "x", "levels": levels}})
        assert table["counts"] == [[4, 6], [2, 8], last]
    table = table_of(COHORT | {"exposure": "g", "data": {"file": file, "where": {"x": ["No", "Refused"]}}})
    assert (table["counts"], table["data"]["filtered_out"], table["data"]["missing"]["x"]) == ([[3, 0], [2, 8]], 10, 5)


@pytest.mark.parametrize("kind", ["sav", "dta"])
@pytest.mark.parametrize(
    ("exposure", "keys", "counts"),
    [
        ("x", {}, [[4, 6], [2, 8]]),
        ({"name": "x", "cut": 2}, {}, [[2, 8], [4, 6]]),
        ("g", {"where": {"x": {"min": 1}}}, [[4, 6], [2, 8]]),
        ("g", {"count": "x"}, [[4, 6], [4, 16]]),
        ("g", {"time": "x"}, [[4], [2]]),
    ],
)
def test_a_user_missing_code_is_otherwise_missing(kind, exposure, keys, counts):
    table = table_of(COHORT | {"exposure": exposure, "data": {"file": declaring(kind)[0], **keys}})
    assert (table["counts"], table["data"]["missing"]["x"]) == (counts, 8)
    assert table.get("time", [10, 20]) == [10, 20]


def test_a_label_is_barred_beside_a_bound():
    data = frame("x y age", (1, 1, 30, 2), (0, 0, 40, 3), (1, 0, 999, 4))
    file = saved(data, "sav", variable_value_labels={"age": {999: "Refused"}})
    table = table_of(COHORT | {"data": {"file": file, "where": {"age": {"min": 18, "not": "Refused"}}}})
    assert table["data"]["filtered_out"] == 4


NARROW = frame(
    "x y g", (5.7, 1, 1, 4), (5.7, 0, 1, 6), (0.1, 1, 0, 2), (0.1, 0, 0, 8), (99.9, 1, 1, 1), (None, 1, 1, 1)
)


@pytest.mark.parametrize("form", ["stata", "xpt", "sav", "float32", "Float32", "category", "polars"])
def test_four_byte_floats_are_the_decimals_that_were_typed(form):
    narrow = NARROW.astype({"x": "float32"})
    narrow.to_stata("d.stata.dta", write_index=False)
    frames = {
        "float32": narrow,
        "Float32": NARROW.astype({"x": "Float32"}),
        "category": narrow.astype({"x": "category"}),
        "polars": pl.read_csv(saved(NARROW), schema_overrides={"x": pl.Float32}),
    }
    file = saved(narrow, form) if form in ("xpt", "sav") else "d.stata.dta"

    def table(exposure, **keys):
        source = COHORT | {"exposure": exposure, "data": {"file": file, "missing": [99.9], **keys}}
        return studyreport.load(source, data=frames.get(form)).tables[0]

    assert table({"name": "x", "cut": 5.7}).data.counts == ((4, 6), (2, 8))
    assert table({"name": "x", "reference": 0.1}).data.exposure.levels == ("5.7", "0.1")
    assert table({"name": "x", "levels": {"High": 5.7, "Low": 0.1}}).data.counts == ((4, 6), (2, 8))
    assert table("g", where={"x": {"min": 0.1, "max": 5.7}}).data.counts == ((4, 6), (2, 8))
    assert table("g", time="x").data.time == (57, 1)


@pytest.mark.parametrize("width", [4, 5, 6, 7])
@pytest.mark.parametrize("typed", [5.7, -0.1, 123.45, 0.5, 8191.0])
def test_the_short_numbers_of_sas(typed, width):
    (stored,) = struct.unpack(">d", struct.pack(">d", typed)[:width].ljust(8, b"\0"))
    assert from_truncated(stored, width, is_ibm=False) == typed


def test_a_short_number_of_a_transport_file():
    """In IBM's four bytes, 5.7 is 41 5B 33 33 and 0.1 is 40 19 99 99."""
    assert from_truncated(0x5B3333 / 16**5, 4, is_ibm=True) == 5.7
    assert from_truncated(0x199999 / 16**6, 4, is_ibm=True) == 0.1


def test_a_label_of_a_widened_float():
    code = float(np.float32(5.7))
    file = saved(frame("x y", (code, 1, 2), (0.0, 0, 3)), "sav", variable_value_labels={"x": {code: "Yes", 0: "No"}})
    assert table_of(COHORT | {"data": file})["exposure"]["levels"] == ["Yes", "No"]


@pytest.mark.parametrize(
    ("levels", "expected"),
    [
        (None, [("Bath (1)", 4), ("BATH (2)", 8), ("York", 12)]),
        (["Bath", "York"], [("Bath", 12), ("York", 12)]),
        ({"Bath": 1, "Other": [2, 3]}, [("Bath", 4), ("Other", 20)]),
        (["Bath (1)", "Bath (2)", "York"], [("Bath (1)", 4), ("Bath (2)", 8), ("York", 12)]),
    ],
)
def test_codes_that_share_a_label_stay_apart_unless_the_label_is_listed(levels, expected):
    data = frame("x y town", *((x, y, town, town) for x in (0, 1) for y in (0, 1) for town in (1, 2, 3)))
    file = saved(data, "dta", variable_value_labels={"town": {1: "Bath", 2: "BATH", 3: "York", 4: "York"}})
    table = table_of(COHORT | {"data": file, "stratify_by": {"name": "town", **({"levels": levels} if levels else {})}})
    assert [(part["label"], np.sum(part["counts"])) for part in table["strata"]] == expected


def test_sets_that_share_a_label_stay_apart():
    data = frame("pair y x", (1, 1, 1, 1), (1, 0, 0, 1), (2, 1, 0, 1), (2, 0, 1, 1))
    file = saved(data, "sav", variable_value_labels={"pair": {1: "Smith", 2: "Smith"}})
    table = table_of(COHORT | {"design": "matched", "data": {"file": file, "match": "pair"}})
    assert (table["counts"], table["strata"]) == ([[0, 1], [1, 0]], [])


def test_labels_that_are_numbers_are_not_taken_for_codes():
    file = saved(frame("x y", (1, 1, 2), (2, 0, 3)), "sav", variable_value_labels={"x": {1: "2", 2: "4"}})
    assert table_of(COHORT | {"data": file, "exposure": {"name": "x", "levels": [2, 4]}})["counts"] == [[2, 0], [0, 3]]


@pytest.mark.parametrize("kind", ["sav", "dta", "xpt"])
@pytest.mark.parametrize("encoding", ["latin-1", "latin_1", "L1", "ISO-8859-1", "windows-1252", "mac_roman"])
def test_the_encoding_of_a_statistical_file(kind, encoding):
    path = Path(saved(frame("x y", ("Z~~~ch", 1, 2), ("None", 0, 3)), kind))
    path.write_bytes(path.read_bytes().replace(b"Z~~~ch", "Zürich".encode(encoding)))
    table = table_of(COHORT | {"data": {"file": path.name, "encoding": encoding}})
    assert table["exposure"]["levels"] == ["Zürich", "None"]


def test_rows_that_were_passed_over_are_named():
    rows = "x,y,z\n" + "Yes,1,a\nYes,0,b\nNo,1,c\nNo,0,d\n" * 2
    Path("d.csv").write_text(rows, encoding="utf-8")
    study = COHORT | {"data": "d.csv"}
    assert "passed_over" not in table_of(study)["data"]
    assert "passed over" not in report_text(study)
    Path("d.csv").write_text(rows + "Total,4,\nNote: <b>{{ 1 }}</b> & co\n", encoding="utf-8")
    result = analysed(study).to_dict()
    jsonschema.validate(result, json.loads((ROOT / "schemas/result.schema.json").read_text("utf-8")))
    passed = result["tables"][0]["data"]["passed_over"]
    assert [(row["line"], row["kind"]) for row in passed] == [(10, "total"), (11, "note")]
    assert "missing_excluded" not in codes(result["tables"][0])
    assert "passed over: totals in row 10 (“Total" in report_text(study)
    assert "and a note in row 11 (“Note: <b>{{ 1 }}</b> & co”)." in report_text(study)


CELLS = frame("x y n z", (1, 1, 99, 0, 1), (1, 0, 5, 1, 1), (0, 1, 6, 0, 1), (0, 0, 7, 1, 1))


@pytest.mark.parametrize(("missing", "first", "left_out"), [({"n": 99}, 0, 1), ([99], 99, 0)])
def test_a_count_is_missing_only_if_that_is_said_of_its_column(missing, first, left_out):
    study = COHORT | {"data": {"file": saved(CELLS), "count": "n", "missing": missing}}
    table = table_of(study)
    assert (table["counts"], table["data"]["missing_excluded"]) == ([[first, 5], [6, 7]], left_out)
    assert ("had no count" in report_text(study)) == bool(left_out)


def test_bands_need_not_be_ordered():
    exposure = {"name": "n", "cut": [6, 7], "ordered": False}
    assert table_of(COHORT | {"data": saved(CELLS), "exposure": exposure})["exposure"]["scores"] is None


def test_counted_events_can_be_favourable():
    study = COHORT | {"data": {"file": saved(CELLS), "time": "n", "events": "y"}}
    assert studyreport.load(study | {"outcome": {"name": "Cure", "favourable": True}}).tables[0].data.event.favourable


PAIRED = {"design": "paired", "exposure": {"name": "Time", "levels": ["x", "y"]}}
EVENTS = {"time": "n", "events": "y"}


@pytest.mark.parametrize(
    ("study", "keys", "words"),
    [
        ({"design": "one-way", "exposure": None}, {"match": "z"}, "data.match: .* no matched sets"),
        ({"design": "one-way", "exposure": None, "stratify_by": "z"}, {}, "stratify_by"),
        ({"design": "one-way"}, {}, "exposure"),
        (PAIRED | {"stratify_by": "z"}, {}, "stratify_by"),
        ({}, {"events": "z"}, "no person-time"),
        ({}, {"count": None}, "no column ''"),
        ({"outcome": {"name": "y", "event": 0}}, EVENTS, "takes no 'event'"),
        ({"outcome": {"name": "y", "column": "z"}}, EVENTS, "takes no 'column'"),
        ({"outcome": {"name": "y", "cut": 1}}, EVENTS, "takes no 'cut'"),
        ({"outcome": {"name": "y", "scores": [0, 1]}}, {"time": "n"}, "takes no 'scores'"),
        (PAIRED | {"outcome": {"name": "Pain", "column": "z"}}, {}, "one column cannot hold both"),
        (PAIRED | {"outcome": {"name": "Pain", "column": ["z", "z"]}}, {}, "the same column"),
        (PAIRED | {"exposure": {"name": "Time", "levels": ["x", "y"], "column": "z"}}, {}, "takes no 'column'"),
        ({"exposure": {"name": "n", "levels": {"Few": 5, "Some": [6, 7], "All": 99}}}, {}, "'All' reads as a total"),
    ],
)
def test_what_cannot_be_done_is_refused(study, keys, words):
    source = {key: value for key, value in (COHORT | study).items() if value}
    with pytest.raises(studyreport.StudyError, match=words) as caught:
        studyreport.load(source | {"data": {"file": saved(CELLS), **keys}})
    assert len(caught.value.problems) == 1


def test_a_filter_that_names_a_row_of_totals_still_works():
    Path("d.csv").write_text("id,x,y\n1,1,1\n2,1,0\n3,0,1\n4,0,0\n5,1,1\nTotal,3,3\n")
    table = table_of(COHORT | {"data": {"file": "d.csv", "where": {"id": {"not": "Total"}}}})
    assert table["counts"] == [[2, 1], [1, 1]]


def test_an_error_cell_of_a_workbook_is_not_a_listed_blank():
    rows = [(1, 1, 1), (2, 1, None), (3, 0, 1), (4, 0, "#N/A"), (5, 0, 0), (6, 1, 1)]
    pd.DataFrame(rows, columns=["id", "x", "y"]).to_excel("d.xlsx", index=False)
    table = table_of(COHORT | {"data": "d.xlsx", "outcome": {"name": "y", "levels": {"Yes": 1, "No": [0, ""]}}})
    assert (table["counts"], table["data"]["missing_excluded"]) == ([[2, 1], [1, 1]], 1)
