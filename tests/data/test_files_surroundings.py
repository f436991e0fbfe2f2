"""Notes and totals are never subjects, and subjects are never passed over: in text of any size and in workbooks."""

import csv
import io

import openpyxl
import pytest

from studyreport.data import delimited, open_file
from studyreport.data.source import DataError, FileOptions, Key, Query


@pytest.fixture(params=["python", "duckdb", "workbook"])
def read(request, tmp_path, monkeypatch):
    """Gives the number of subjects, and the line and kind of each row that was passed over."""
    if request.param == "duckdb":
        monkeypatch.setattr(delimited, "LARGE", 0)

    def read(text, *wanted, **options):
        (path := tmp_path / "d.csv").write_text(text, encoding="utf-8")
        if request.param == "workbook":
            book = openpyxl.Workbook()
            for row in csv.reader(io.StringIO(text)):
                book.active.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
            book.save(path := tmp_path / "d.xlsx")
        source = open_file(path, FileOptions(**options), wanted)
        (tally,) = source.count([Query((Key(0),))])
        return tally.rows.total(), [(row.line, row.kind) for row in source.passed_over]

    return read


def table(header, row, size=12):
    """Row n has the id n, one visit or two in turn, and so on."""
    rows = (
        row.format(
            n=n,
            yes=["No", "Yes"][n % 2],
            two=n % 2 + 1,
            bit=n % 2,
            name=["Ann", "Bo", "Cy", "Di", "Ed", "Flo"][n % 6] + "x" * (n // 6),
        )
        for n in range(1, size + 1)
    )
    return "\n".join([header, *rows, ""])


NUMBERED = table("id,smoker,ill,visits", "{n},{yes},No,{two}")
CODED = table("id,smoker,ill,visits", "P{n},{yes},No,{two}")
NAMED = table("name,smoker,ill,visits", "{name},{yes},No,{two}")
BARE = table("smoker,ill,visits", "{yes},No,{two}")
NUMBERS = table("smoker,visits", "{bit},{two}")
ONE = table("smoker", "{yes}")


@pytest.mark.parametrize(
    ("text", "last"),
    [
        *((NUMBERED, f"{label},,,18") for label in ("Total", "TOTAL:", "Grand total", "Gesamt", "Sum", "合计", "All")),
        *((NUMBERED, row) for row in ("Total (n = 12),6,0,18", "Mean,,,1.5", "SD,,,0.5", ",,Total,18", "Total,,,")),
        *((text, ",,,18") for text in (NUMBERED, CODED, NAMED)),
        (NUMBERED, "13,Total,,18"),
        (CODED, "All patients,,,18"),
        (NAMED, "Total,6,0,18"),
        (NAMED, "Average,,,1.5"),
        (BARE, "Total,,18"),
        (BARE, "All,,18"),
        (BARE, ",,18"),
        (NUMBERS, "6,18"),
    ],
    ids=lambda value: value[:22],
)
def test_a_total_at_the_foot(read, text, last):
    assert read(text + last) == (12, [(14, "total")])


@pytest.mark.parametrize("text", [NUMBERED, CODED, NAMED, BARE, NUMBERS, ONE], ids=lambda text: text[:26])
@pytest.mark.parametrize(
    "note",
    [
        "Source: registry",
        "* Not all were seen",
        "1 = yes",
        "\nChecked by the night shift",
        "Data were collected in 2020.",
    ],
)
def test_a_note_at_the_foot(read, text, note):
    padding = "," * text.partition("\n")[0].count(",")
    assert read(text + note + padding) == (12, [(14 + note.count("\n"), "note")])


def test_notes_and_totals_together(read):
    header, _, rows = NUMBERED.partition("\n")
    foot = ",,,18\nMean,,,1.5\n\nNotes\nsmoker,at the first visit\nExported,2024-05-01\n"
    assert read(f"Audit,draft,do not share\n\n{header}\n,,,(per year)\n{rows}{foot}") == (
        12,
        [(1, "note"), (4, "note"), (17, "total"), (18, "total"), (20, "note"), (21, "note"), (22, "note")],
    )


@pytest.mark.parametrize("label", ["Subtotal,,", "North total,,", "North,Total,"])
def test_subtotals(read, label):
    block = "North,Drug,Yes,3\nNorth,Placebo,No,4\n" * 150
    text = f"site,arm,ill,n\n{block}{label},1050\n{block}{label},1050\nGrand total,,,2100\n"
    assert read(text, "arm", "ill", "n") == (600, [(302, "total"), (603, "total"), (604, "total")])


@pytest.mark.parametrize("size", [3, 150])
def test_subtotals_without_a_label(read, size):
    north, south = ("".join(f"{n},Yes,2\n" for n in range(start, start + size)) for start in (0, size))
    text = f"id,ill,visits\n{north},,{2 * size}\n{south},,{2 * size}\n,,{4 * size}\n"
    assert read(text) == (2 * size, [(size + 2, "total"), (2 * size + 3, "total"), (2 * size + 4, "total")])


@pytest.mark.parametrize("units", [",,,per year", ",,,-", "---,---,---,---", "# One row for each subject,,,"])
def test_a_row_under_the_header(read, units):
    assert read(NUMBERED.replace("\n", f"\n{units}\n", 1)) == (12, [(2, "note")])


def test_a_new_value_after_a_missing_one(read):
    assert read(ONE + "\nNever smoked\nNever smoked\n") == (14, [])


def test_the_statistics_under_a_mean(read):
    assert read(BARE + "Mean,,1.5\nSD,,0.5\nMax,,2\n") == (12, [(14, "total"), (15, "total"), (16, "total")])


@pytest.mark.parametrize(
    "text",
    [
        "ill,dose,n\nY,1,5\nY,2,7\nN,3,12",
        "dose,ill\n10,0\n20,1\nMax,1",
        "resected,age,visits\n25,60,1\n50,61,2\nTotal,55,2",
        "name,smoker,ill\nAnn,1,0\nBo,0,1\nSuma,1,",
    ],
)
def test_a_label_by_chance(read, text):
    assert read(text) == (3, [])


def test_the_total_of_a_table_of_counts(read):
    assert read("colour,n\nRed,10\nBlue,20\nAll,30\n", "colour", "n") == (2, [(4, "total")])


@pytest.mark.parametrize(
    ("text", "last"),
    [
        *((NUMBERED, row) for row in ("13,,,", "78b,,,", "\n13,,,", "13,Total,,", "13,All,No,2", ",Yes,,", ",,,2")),
        (NUMBERED, "13,Total hip replacement,,1"),
        (CODED, "Q13,,,"),
        *((NAMED, row) for row in ("Max,,,2", "Min,,,", "Anna Maria Lopez,,,", "Zoe,Total,,")),
        *((BARE, row) for row in ("Former,,", "Total hip replacement,,2", "Total,No,2", "All,,1", "Average,,1")),
        *((NUMBERS, row) for row in (",2", "1,", "unknown,", "#DIV/0!,")),
        *((ONE, row) for row in ("Former", "\nFormer", "All", "Total hip replacement", "N")),
        (table("visits", "{n}"), "13"),
    ],
    ids=lambda value: value[:22],
)
def test_a_last_subject(read, text, last):
    assert read(text + last) == (13, [])


def test_an_id_that_is_the_sum_of_those_above(read):
    assert read("id,ill\n0,Yes\n1,No\n2,No\n3,\n") == (4, [])


@pytest.mark.parametrize("size", [2, 150])
def test_total_as_a_value(read, size):
    rows = "Partial,1,61\nSubtotal,0,70\nTotal,1,55\nTotal,,48\n" * size
    assert read(f"gastrectomy,died,age\n{rows}", "died") == (4 * size, [])


@pytest.mark.parametrize(
    ("text", "last"),
    [
        (NUMBERED, "Confidential,,,"),
        (NUMBERED, ",5,,18"),
        (NUMBERED, ",,,1.5"),
        (NAMED, "\nSmith,,,"),
        (ONE, "Checked by the night shift"),
    ],
    ids=lambda value: value[:22],
)
def test_a_row_in_doubt_is_refused_until_a_range_decides(read, text, last):
    row = 14 + last.count("\n")
    with pytest.raises(DataError, match=f"row {row} could be") as caught:
        read(text + last)
    assert f"range: '1:{row - 1}'" in caught.value.mend
    assert read(text + last, range=f"1:{row - 1}") == (12, [])
    assert read(text + last, range=f"1:{row}") == (13, [])


def test_groups_that_are_repeated_under_total(read):
    text = "site,arm,n\nNorth,Drug,3\nNorth,Placebo,4\nSouth,Drug,5\nSouth,Placebo,6\nTotal,Drug,8\nTotal,Placebo,10\n"
    with pytest.raises(DataError, match="row 6 could be a total"):
        read(text, "arm", "n")
    assert read(text, "site", "arm", "n") == (6, [])


@pytest.mark.parametrize(
    ("cells", "size"), [("B3:C5", 2), ("$b$3:$c$5", 2), ("3:5", 2), ("B3", 3), ("B3:C", 3), ("3:", 3), ("A3:D99", 3)]
)
def test_range(read, cells, size):
    text = 'id,ill,,\n"Two\nlines",,,\n,id,ill,\n,1,Yes,see note\n,2,No,\n,Source: registry,,\n'
    assert read(text, "id", "ill", range=cells) == (size, [])


@pytest.mark.parametrize("cells", ["all", "5:2", "C1:A9", "0:4", "A1-B4", "90:99"])
def test_a_range_that_holds_no_table(read, cells):
    with pytest.raises(DataError) as caught:
        read(NUMBERED, range=cells)
    assert caught.value.about == "range"
