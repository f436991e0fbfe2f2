"""The same rows give the same counts, whatever file holds them and whichever way it is read."""

import csv
import gzip
import io
import random
import zipfile
from collections import Counter

import openpyxl
import pandas as pd
import polars as pl
import pyreadstat
import pytest

from studyreport.data import bulk, delimited, open_file
from studyreport.data.raw import label_of
from studyreport.data.source import DataError, FileOptions, Key, Query
from support import table_of


def counts(path, *names, **options):
    source = open_file(path, FileOptions(**options), names)
    (tally,) = source.count([Query(tuple(Key(list(source.columns).index(name)) for name in names))])
    found = Counter()
    for group, rows in tally.rows.items():
        found[tuple(label_of(raw, source.decimal_comma) for raw in group)] += rows
    return +found


@pytest.fixture
def by_duckdb(monkeypatch):
    """Counts as for a large file, and fails if DuckDB leaves the work to Python."""

    def count(*arguments, **options):
        with monkeypatch.context() as patch:
            patch.setattr(delimited, "LARGE", 0)
            patch.setattr(delimited, "count_rows", None)
            return counts(*arguments, **options)

    return count


def drawn_rows(draw):
    arms = ["Drug", "Placebo", "Zürich, low", 'The "new" one', "two\nlines", "Total hip", None]
    return [
        [number, draw.choice(arms), draw.choice([0, 1, 1, None]), draw.choice([5.7, 18, 0.25, None])]
        for number in range(1, draw.choice([8, 40, 350]))
    ]


def expected(rows):
    return Counter(tuple(" ".join(str("" if cell is None else cell).split()) for cell in row[1:]) for row in rows)


def as_text(rows, draw):
    delimiter, end = draw.choice(",;\t|"), draw.choice(["\n", "\r\n", "\r"])
    pad, after = draw.choice([("", ""), ("", ""), (" ", ""), ("  ", ""), ("   ", " ")])

    def cell_of(value):
        text = "" if value is None else str(value)
        if isinstance(value, float) and delimiter == ";":
            return text.replace(".", ",")
        return pad + '"' + text.replace('"', '""') + '"' + after if set(text) & set(',"\r\n') else text

    title = draw.choice(["", "", "Trial\n", "Trial\r\n\r\n", '"A title\nin\r\nthree lines"\r', '"Trial" of 2020\n'])
    header = [draw.choice(["id", "patient\nid", "patient\r\n\r\nid"]), "arm", "ill", "dose"]
    lines = [delimiter.join(map(cell_of, row)) for row in (header, *rows)]
    lines.insert(draw.randrange(1, len(lines)), draw.choice(["", delimiter * 3]))
    lines += draw.choice([[], [], [""], ["", "Source: registry"], ["Total" + delimiter * 3 + "77"]])
    data = (title + end.join(lines) + draw.choice(["", end])).encode(
        draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    )
    return gzip.compress(data) if draw.random() < 0.2 else data


@pytest.mark.parametrize("seed", range(40))
def test_both_ways_of_reading_text(tmp_path, by_duckdb, seed):
    rows = drawn_rows(draw := random.Random(seed))
    (path := tmp_path / "d.csv").write_bytes(as_text(rows, draw))
    assert counts(path, "arm", "ill", "dose") == expected(rows)
    assert by_duckdb(path, "arm", "ill", "dose") == expected(rows)


@pytest.mark.parametrize("seed", range(4))
def test_other_formats(tmp_path, seed):
    rows, names = drawn_rows(random.Random(seed)), ["id", "arm", "ill", "dose"]
    frame = pd.DataFrame(rows, columns=names)
    frame.to_excel(tmp_path / "d.xlsx", index=False, startrow=seed, startcol=seed)
    pyreadstat.write_sav(frame.fillna({"arm": ""}), tmp_path / "d.sav")
    pyreadstat.write_dta(frame.fillna({"arm": ""}), tmp_path / "d.dta")
    types = [pl.Int64, pl.String, pl.Int8, pl.Float32 if seed % 2 else pl.Float64]
    pl.DataFrame(rows, dict(zip(names, types, strict=True)), orient="row").write_parquet(tmp_path / "d.parquet")
    for path in tmp_path.iterdir():
        assert counts(path, *names[1:]) == expected(rows), path.name


@pytest.mark.parametrize(
    "odd", ['7,  "Yes",No\n', "7,Yes,No\r\n", "7,Yes,No, \n", "7,Yes,No\n  \n", "7,Yes,No\n\u00a0,\t,\n"]
)
def test_an_odd_line_far_into_a_large_file(tmp_path, monkeypatch, odd):
    monkeypatch.setattr(delimited, "LARGE", 0)
    monkeypatch.setattr(bulk, "blocks_of", iter)
    (path := tmp_path / "d.csv").write_bytes(("id,a,b\n" + "7,Yes,No\n" * 300 + odd + "7,Yes,No\n" * 300).encode())
    assert counts(path, "a", "b") == {("Yes", "No"): 601}


@pytest.mark.parametrize("text", ["1_2", ",5"])
def test_duckdb_takes_no_more_for_a_number_than_python(tmp_path, monkeypatch, text):
    monkeypatch.setattr(delimited, "LARGE", 0)
    (path := tmp_path / "d.csv").write_text(f"id;age\n1;{text}\n2;{text}\n")
    assert open_file(path, FileOptions()).count([Query((Key(1, (40.0,)),))])[0].rows == {(text,): 2}


def test_four_byte_floats_in_parquet(tmp_path):
    """As doubles, 5.7 is a little less and 6.3 a little more."""
    values = pl.Series([5.6, 5.7, 5.7, 6.3, 6.3, 6.3, 6.4], dtype=pl.Float32)
    pl.DataFrame({"a1c": values}).write_parquet(path := tmp_path / "d.parquet")
    source = {"design": "one-way", "data": {"file": str(path), "where": {"a1c": {"max": 6.3}}}}
    assert table_of(source | {"outcome": "a1c"})["outcome"]["levels"] == ["5.6", "5.7", "6.3"]
    table = table_of(source | {"outcome": {"name": "a1c", "cut": [5.7, 6.3]}})
    assert table["counts"] == [[1, 2, 3]]


def workbook(path, merges=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in csv.reader(io.StringIO(text)):
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
        for cells in merges:
            sheet.merge_cells(cells)
    book.save(path / "d.xlsx")
    return path / "d.xlsx"


@pytest.mark.parametrize(
    ("text", "merges"),
    [
        ("id,a,b\n1,No,No\n2,,Yes\n3,Yes,Yes", ["B2:B3"]),
        ("id,a,b\n1,No,\n2,No,Yes\n3,Yes,", ["B2:C2", "B4:C4"]),
        ("Trial\n\nid,a,b\n1,No,No\n2,No,Yes\n3,Yes,Yes\nAs judged by the night shift\n\n", ["A1:C2", "A7:C8"]),
        ("id,a,b\n1,No,No\n2,No,Yes\n3,Yes,Yes\nTotal,,3", ["A5:B5"]),
        ("id,Answers,\n,a,b\n1,No,No\n2,No,Yes\n3,Yes,Yes", ["A1:A2", "B1:C1"]),
        ("a,b,Dose,\n,,low,high\nNo,No,1,2\nNo,Yes,1,2\nYes,Yes,1,2", ["A1:A2", "B1:B2", "C1:D1"]),
        ("a,,b\nNo,,No\nNo,,Yes\nYes,,Yes", ["A1:B1", "A2:B2", "A3:B3", "A4:B4"]),
        ("a,b\n\nNo,No\nNo,Yes\nYes,Yes", ["A1:A2", "B1:B2"]),
    ],
    ids=["down", "across", "notes", "total", "group", "tall names", "wide column", "tall header"],
)
def test_merged_cells(tmp_path, text, merges):
    path = workbook(tmp_path, merges, data=text)
    assert counts(path, "a", "b") == {("No", "No"): 1, ("No", "Yes"): 1, ("Yes", "Yes"): 1}


def test_a_name_under_two_merged_groups_takes_theirs(tmp_path):
    path = workbook(tmp_path, ["A1:A2", "B1:C1", "D1:E1"], data="id,Before,,After,\n,pain,mood,pain,mood\n1,Yes,1,No,2")
    assert counts(path, "Before pain", "After pain") == {("Yes", "No"): 1}


def test_merged_cells_in_opendocument(tmp_path):
    def cell(text, more=""):
        return f'<table:table-cell office:value-type="string" {more}><text:p>{text}</text:p></table:table-cell>'

    rows = [
        cell("a") + cell("b"),
        cell("Drug", 'table:number-rows-spanned="2"') + cell("Yes"),
        "<table:covered-table-cell/>" + cell("No"),
    ]
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(path := tmp_path / "d.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="S">{table}'
            "</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    assert counts(path, "a", "b") == {("Drug", "Yes"): 1, ("Drug", "No"): 1}


@pytest.mark.parametrize("text", ["id,a\n1,x\n2,#DIV/0!\n3,y\n4,z\n5,#N/A", "a\nx\n#DIV/0!\ny\nz\n#N/A"])
def test_error_cells_are_missing(tmp_path, text):
    table = table_of({"design": "one-way", "outcome": "a", "data": str(workbook(tmp_path, data=text))})
    assert (table["counts"], table["data"]["missing_excluded"]) == ([[1, 1, 1]], 2)


def test_the_largest_table_is_chosen_when_no_column_is_wanted(tmp_path):
    data = "Audit,draft,do not share\n\nid,ward,fall\n1,A,Yes\n2,B,No\n3,A,No"
    source = open_file(workbook(tmp_path, Cover="Audit\nBy us", Empty="", Data=data), FileOptions())
    assert (source.sheet, source.sheets, source.columns) == ("Data", ["Cover", "Data"], ["id", "ward", "fall"])


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("d.csv", "sheet"),
        *(("d.xlsx", key) for key in ("delimiter", "encoding")),
        *(("d.parquet", key) for key in ("sheet", "encoding", "delimiter", "range")),
        *(("d.sav", key) for key in ("sheet", "delimiter", "range")),
    ],
)
def test_an_option_that_cannot_apply_is_refused(tmp_path, name, key):
    (tmp_path / name).touch()
    with pytest.raises(DataError, match=f"'{key}' does not apply") as caught:
        open_file(tmp_path / name, FileOptions(**{key: "1"}))
    assert caught.value.about == key
