"""Untidy files give the right count, or a refusal that says what to do: in text of any size and in workbooks."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest

import studyreport
from studyreport.data import delimited, open_file
from studyreport.data.source import DataError, FileOptions, Key, Query
from studyreport.errors import StudyError


@pytest.fixture(params=["python", "duckdb", "workbook"])
def save(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if request.param == "duckdb":
        monkeypatch.setattr(delimited, "LARGE", 0)

    def save(text):
        if request.param != "workbook":
            Path("d.csv").write_text(text, encoding="utf-8")
            return "d.csv"
        book = openpyxl.Workbook()
        for row in csv.reader(io.StringIO(text)):
            book.active.append([cell or None for cell in row])
        book.save("d.xlsx")
        return "d.xlsx"

    return save


def subjects(file):
    return open_file(Path(file), FileOptions(), ["ate", "ill"]).count([Query((Key(0),))])[0].rows.total()


def load(file, data=None, **keys):
    study = {"design": "cohort", "exposure": "ate", "outcome": "ill", "data": {"file": file, **(data or {})}, **keys}
    return studyreport.load({key: value for key, value in study.items() if value})


def people(first, last, row="{n},ok,{ate},{ill}"):
    words = ["No", "Yes"]
    return "".join(row.format(n=n, ate=words[n % 2], ill=words[n % 3 > 0]) + "\n" for n in range(first, last + 1))


HEADER = "id,note,ate,ill\n"


def grouped(label, last=15):
    sites = {"A": (6, 4, 2, 7), "B": (6, 4, 3, 8), label: (12, 8, 5, last)}
    cells = ("Yes,Yes", "Yes,No", "No,Yes", "No,No")
    rows = (f"{site},{cell},{n}\n" for site, sizes in sites.items() for cell, n in zip(cells, sizes, strict=True))
    return "site,ate,ill,n\n" + "".join(rows)


@pytest.mark.parametrize("label", ["Both sexes", "Persons", ""])
@pytest.mark.parametrize("by", [None, "site"])
def test_groups_that_add_up_the_others(save, label, by):
    file = save(grouped(label))
    with pytest.raises(StudyError, match="as row 10 does"):
        load(file, {"count": "n"}, stratify_by=by)
    load(file, {"count": "n", "where": {"site": {"not": label}}}, stratify_by=by)
    load(file, {"count": "n", "range": "1:13"}, stratify_by=by)
    load(save(grouped(label, 16)), {"count": "n"}, stratify_by=by)


def test_sums_of_events_and_time(save):
    file = save("site,ate,d,py\nA,Yes,4,200\nB,Yes,8,300\n,Yes,12,500\nA,No,2,300\nB,No,3,400\n,No,5,700\n")
    with pytest.raises(StudyError, match="as row 4 does"):
        load(file, {"time": "py", "events": "d"})


def test_one_sum_is_chance(save):
    load(save("ill,n\nRed,250\nPink,500\nWhite,250\n"), {"count": "n"}, design="one-way", exposure=None)


@pytest.mark.parametrize("rows", ['4,",No,No\n5,",No,No\n', '4,"sick,No,No\n5,ok,No,No\n6,cut 2",No,No\n'])
def test_stray_quotes(save, rows):
    if (file := save(HEADER + people(1, 3) + rows + people(7, 2000))).endswith("csv"):
        with pytest.raises(DataError, match="quotes in lines 5 and"):
            subjects(file)


@pytest.mark.parametrize("comment", ["sick\nthen well", "sick, hot, weak\nlater, well"])
def test_a_comment_of_two_lines(save, comment):
    assert subjects(save(f'{HEADER}{people(1, 3)}4,"{comment}",No,No\n{people(5, 2000)}')) == 2000


@pytest.mark.parametrize(("units", "row"), [(",years,Yes/No,Y/N", "{n},4{n},{ate},{ill}"), (",1=M,0/1,", "{n},F,0,1")])
def test_units(save, units, row):
    assert subjects(save(f"{HEADER}{units}\n{people(1, 20, row)}21,F,1,0\n")) == 21


def test_a_summary_below(save):
    with pytest.raises(DataError, match="row 24 could be"):
        subjects(save(HEADER + people(1, 20) + "\n\n,,Ill,Well\n,Ate,12,8\n,Not,5,15\n"))


def test_a_summary_beside(save):
    rows = "1,ok,No,No,,Ill,17\n2,ok,No,No,,Well,23\n3,ok,No,No,,Total,40\n" + people(4, 40, "{n},ok,{ate},{ill},,,")
    assert subjects(save("id,note,ate,ill,,Summary,n\n" + rows)) == 40


def test_subtotals_of_small_groups(save):
    rows = "1,1,0\n2,1,1\n,2,1\n3,0,0\n4,0,0\n,0,0\n5,1,1\n6,1,1\n,2,2\n"
    assert subjects(save("id,ate,ill\n" + rows)) == 6


def test_a_footer_with_the_number(save):
    assert subjects(save(HEADER + people(1, 24) + "n = 24,,,\n")) == 24


@pytest.mark.parametrize("above", [0, 300])
def test_a_heading(save, above):
    with pytest.raises(DataError, match=f"row {above + 2} could be a heading"):
        subjects(save(HEADER + people(1, above) + "Ward 2,,,\n" + people(above + 1, 2000)))


def test_not_among_blanks(save):
    file = save(HEADER + people(1, 20, "{n},,{ate},{ill}") + "21,yes,No,No\n")
    with pytest.raises(StudyError, match=r'note: \[""\]'):
        load(file, {"where": {"note": {"not": "yes"}}})
    load(file, {"where": {"note": [""]}})


def test_total_as_a_level(save):
    file, keys = save("ill,n\nPartial,30\nSubtotal,12\nTotal,20\n"), {"design": "one-way", "exposure": None}
    with pytest.raises(StudyError, match="longer name"):
        load(file, {"count": "n"}, **keys)
    levels = {"Partial": "Partial", "Subtotal ill": "Subtotal", "Total ill": "Total"}
    load(file, {"count": "n"}, outcome={"name": "ill", "levels": levels}, **keys)


def test_na_as_a_level(save):
    file = save(HEADER + people(1, 9, "{n},NA,{ate},{ill}") + people(10, 20))
    with pytest.raises(StudyError, match="was read as missing"):
        load(file, stratify_by="note")


def test_a_pair_with_nothing_in_common(save, run):
    file = save("visit,pain\n" + "Before,Yes\nAfter,No\nBefore,No\n" * 10)
    outcome, exposure = {"name": "Pain", "column": ["visit", "pain"]}, {"name": "Time", "levels": ["Before", "After"]}
    with pytest.raises(StudyError, match="no value in common"):
        load(file, design="paired", exposure=exposure, outcome=outcome)
    assert "no value in common" in run("new", "paired", "s.yaml", "--data", file).output


def test_a_starter_without_a_header(save, run):
    file = save("".join(f"P{n} Lee,{'MF'[n % 2]},{n % 3 // 2},{1 - n % 5 // 3}\n" for n in range(40)))
    assert "Add a header row" in run("new", "cohort", "s.yaml", "--data", file).output
