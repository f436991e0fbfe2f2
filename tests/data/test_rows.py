"""Rows give the tables that they were expanded from, however they were saved, and every row is accounted for."""

import csv
import gzip
import io
import os
import re
from pathlib import Path

import pandas as pd
import polars as pl
import pyreadstat
import pytest

import studyreport
from studyreport.data import delimited
from support import analysed, codes, one_way, paired, report_text, stratified, study, table_of

HEADER = ["smoker", "chd", "age", "town"]
ROWS = [
    *[["Yes", "1", "40.5", "Zürich"]] * 12,
    *[["Yes", "0", "61", "Zürich"]] * 18,
    *[["No", "1", "39", "Zürich"]] * 5,
    *[["No", "0", "40", "Zürich"]] * 25,
    ["No", "0", "17.5", "Zürich"],
    ["", "1", "50", "Zürich"],
    ["NA", ".", "50", "Zürich"],
    ["Yes", "1", "50", "Bern"],
]
WHERE = {"town": "zürich", "age": {"min": 18}}
ACCOUNT = {"rows": 64, "read": 64, "filtered_out": 2, "missing": {"smoker": 2, "chd": 1}, "missing_excluded": 2}


@pytest.fixture(params=["python", "duckdb"])
def engine(request, monkeypatch):
    if request.param == "duckdb":
        monkeypatch.setattr(delimited, "LARGE", 0)


def text_of(rows, **dialect):
    csv.writer(text := io.StringIO(), **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue()


def saved(rows, name="d.csv"):
    Path(name).write_text(text_of(rows), encoding="utf-8")
    return name


def cohort(file, **data):
    return {"design": "cohort", "exposure": "smoker", "outcome": "chd", "data": {"file": file, "where": WHERE, **data}}


def assert_clean_result(table):
    assert table["counts"] == [[12, 18], [5, 25]]
    assert (table["exposure"]["levels"], table["outcome"]["levels"]) == (["Yes", "No"], ["1", "0"])
    assert {key: table["data"][key] for key in ACCOUNT} == ACCOUNT
    assert "missing_excluded" in codes(table)


CLEAN = text_of([HEADER, *ROWS])
AS_SAVED = {
    "clean": CLEAN.encode(),
    "bom and crlf": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "mixed line ends": CLEAN.replace("\n", "\r\n", 9).encode(),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows-1252": CLEAN.encode("cp1252"),
    "semicolons": ("sep=;\n" + CLEAN.replace(",", ";").replace(".5", ",5")).encode(),
    "a title": f'Smoker study,,,\n"Exported, today"\n\n{CLEAN}'.encode(),
    "blank rows": (CLEAN.replace("\nNo,1", "\n\n,,,\nNo,1") + "\n\n").encode(),
    "an index": text_of([["", *HEADER], *([n, *row] for n, row in enumerate(ROWS))]).encode(),
    "row names": text_of([HEADER, *([n, *row] for n, row in enumerate(ROWS))]).encode(),
    "spellings": CLEAN.replace("Yes,", "yes ,", 3).replace("Yes,", "YES,", 2).replace(",1,", ",1.0,", 4).encode(),
    "quoted and padded": text_of([HEADER, *ROWS], quoting=csv.QUOTE_ALL).replace(",", ", ").encode(),
    "header case": CLEAN.replace("smoker,chd", " Smoker,CHD ").encode(),
    "gzip": gzip.compress(CLEAN.encode()),
}


@pytest.mark.parametrize("form", AS_SAVED)
def test_text_files_as_people_save_them(engine, form):
    Path("d.csv").write_bytes(AS_SAVED[form])
    assert_clean_result(table_of(cohort("d.csv")))


def test_a_code_page_that_shows_only_late_in_the_file(engine):
    Path("d.csv").write_bytes(text_of([HEADER, *[["No", "0", "1", "x" * 300]] * 1000, *ROWS]).encode("cp1252"))
    assert table_of(cohort("d.csv"))["counts"] == [[12, 18], [5, 25]]


def frame():
    return pd.read_csv(io.StringIO(CLEAN), na_values=["."])


def test_other_file_formats():
    with pd.ExcelWriter("d.xlsx") as book:
        pd.DataFrame({"Notes": ["Read me"]}).to_excel(book, sheet_name="About")
        frame().to_excel(book, sheet_name="Data", startrow=2)
    frames()[2].write_parquet("d.parquet")
    pyreadstat.write_xport(frame(), "d.xpt")
    for name in ("d.xlsx", "d.parquet", "d.xpt"):
        assert_clean_result(table_of(cohort(name)))


@pytest.mark.parametrize(("name", "write"), [("d.sav", pyreadstat.write_sav), ("d.dta", pyreadstat.write_dta)])
def test_value_labels(name, write):
    coded = frame().assign(smoker=frame().smoker.map({"Yes": 1, "No": 2}))
    write(coded, name, variable_value_labels={"smoker": {1: "Yes", 2: "No"}})
    assert_clean_result(table_of(cohort(name)))
    by_code = cohort(name) | {"exposure": {"name": "smoker", "levels": {"Ever": 1, "Never": "No"}}}
    assert table_of(by_code)["counts"] == [[12, 18], [5, 25]]


def frames():
    polars = pl.read_csv(io.StringIO(CLEAN), null_values=["NA", "."])
    return [frame(), frame().astype({"smoker": "category", "age": str}), polars, polars.lazy()]


@pytest.mark.parametrize("data", frames(), ids=["pandas", "categories", "polars", "lazy"])
def test_data_frames(data):
    assert_clean_result(studyreport.analyze(studyreport.load(cohort("unused.csv"), data=data)).to_dict()["tables"][0])


@pytest.mark.spark
def test_a_spark_frame():
    from pyspark.sql import SparkSession

    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
    spark = SparkSession.builder.master("local[1]").config("spark.ui.enabled", "false").getOrCreate()
    data = spark.read.csv(str(Path(saved([HEADER, *ROWS])).resolve()), header=True, inferSchema=True)
    assert_clean_result(studyreport.analyze(studyreport.load(cohort("unused.csv"), data=data)).to_dict()["tables"][0])
    spark.stop()


def test_awkward_names_stay_names(engine):
    names = ["smo\"ke'r [*]", "*"]
    saved([names, ["No", "No"]], "d1.csv")
    source = {"design": "cohort", "exposure": names[0], "outcome": names[1]}
    rows = [["Yes", "Yes"], ["Yes", "No"], ["No", "No"]]
    for file in ("d[1].csv", "it's.csv", *(["d*.csv"] if os.name != "nt" else [])):
        assert table_of(source | {"data": saved([names, *rows], file)})["counts"] == [[1, 1], [0, 1]]
    study_ = studyreport.load(source, data=pl.DataFrame(rows, schema=names, orient="row"))
    assert study_.tables[0].data.counts == ((1, 1), (0, 1))


def expanded(source):
    """The study with rows in place of its numbers."""
    source, variables = dict(source), [source[role] for role in ("exposure", "outcome") if role in source]
    if "pairs" in source:
        is_matched = source["design"] != "paired"
        shared, members = (variables[0], ["Case", "Control"]) if is_matched else (variables[1], variables[0]["levels"])
        cells = [
            (x, y)
            for x, row in zip(shared["levels"], source.pop("pairs"), strict=True)
            for y, n in zip(shared["levels"], row, strict=True)
            for _ in range(n)
        ]
        rows = [
            [index, member, level]
            for index, pair in enumerate(cells)
            for member, level in zip(members, pair, strict=True)
        ]
        header = ["set", "Disease" if is_matched else "Time", "Symptom"]
        return source | {"data": {"file": saved([header, *rows[::-1]]), "match": "set"}}
    if len(variables) == 1:
        rows = [
            [level] for level, n in zip(variables[0]["levels"], source.pop("counts"), strict=True) for _ in range(n)
        ]
        return source | {"data": saved([["Colour"], *rows])}
    tables = source.pop("strata", None) or {"": source.pop("counts")}
    rows = [
        [x, y, label, n]
        for label, table in tables.items()
        for x, row in zip(variables[0]["levels"], table, strict=True)
        for y, n in zip(variables[1]["levels"], row, strict=True)
    ]
    return source | {"data": {"file": saved([["Exposure", "Disease", "Site", "n"], *rows[::-1]]), "count": "n"}}


@pytest.mark.parametrize(
    "source",
    [
        *(study([[12, 18], [5, 25]], design) for design in ("cohort", "trial", "case-control", "cross-sectional")),
        study([[3, 0, 4], [5, 9, 1], [2, 2, 8]], ordered="rc"),
        stratified([[[20, 100], [15, 150]], [[30, 100], [25, 200]]]),
        paired([[9, 37], [16, 82]]),
        paired([[4, 3, 1], [0, 5, 2], [6, 1, 3]]),
        paired([[2, 4], [1, 3]], "matched-case-control", outcome={"name": "Disease", "levels": ["Case", "Control"]}),
        one_way([31, 10, 9], expected=[2, 1, 1]),
    ],
    ids=lambda source: source["design"],
)
def test_rows_give_the_values_of_their_table(source):
    from_rows = table_of(expanded(source))
    assert from_rows.pop("data")["missing_excluded"] == 0
    assert from_rows == table_of(source)


@pytest.mark.parametrize(
    "keys",
    [
        {"outcome": {"name": "Symptom", "column": ["post", "pre"]}},
        {"outcome": {"name": "Symptom", "column": {"Before": "pre", "After": "post"}}},
        {"exposure": {"name": "Time", "levels": ["pre", "post"], "reference": "pre"}},
    ],
)
def test_pairs_in_two_columns(keys):
    file = saved([["pre", "post"], *[["No", "Yes"]] * 7, ["Yes", "No"], *[["No", "No"]] * 3, ["Yes", ""]])
    source = {key: value for key, value in paired([[0, 0], [0, 0]]).items() if key != "pairs"}
    table = table_of(source | keys | {"data": file})
    assert (table["counts"], table["data"]["missing_excluded"]) == ([[0, 7], [1, 3]], 1)


def test_matched_sets_are_strata():
    """For 1:2 sets the Mantel-Haenszel odds ratio is (unexposed controls of exposed cases) / (the reverse)."""
    patterns = [(1, 0, 0)] * 9 + [(1, 1, 0)] * 5 + [(0, 1, 0)] * 4 + [(0, 1, 1)] * 2 + [(1, 1, 1)] * 3 + [(1,)]
    rows = [[index, int(not place), x] for index, xs in enumerate(patterns) for place, x in enumerate(xs)]
    source = {"design": "matched-case-control", "exposure": "smoker", "outcome": "case", "methods": "all"}
    source["data"] = {"file": saved([["set", "case", "smoker"], *rows]), "match": "set"}
    table = table_of(source)
    assert table["primary"] == {"test": "cmh", "measure": "mh_odds_ratio.rbg"}
    assert table["results"]["mh_odds_ratio.rbg"]["estimate"] == pytest.approx((2 * 9 + 5) / (4 + 2 * 2))
    assert (table["data"]["unmatched"], "pearson" in table["results"]) == (1, False)
    assert "Of 23 matched sets, 20 had members who differed" in report_text(source)


def test_cut_recoding_and_several_stratifiers(engine):
    rows = [[x, y, age, sex] for x in "012" for y in "01" for age in ("39.9", "40", "999") for sex in "FM"]
    source = {
        "design": "cohort",
        "data": {"file": saved([["smk", "chd", "age", "sex"], *rows]), "missing": {"age": 999}},
        "exposure": {"column": "smk", "levels": {"Smoker": [1, 2], "Non-smoker": 0}},
        "outcome": "chd",
        "stratify_by": ["sex", {"name": "Age", "column": "age", "cut": [0, 40]}],
    }
    table = table_of(source)
    assert [part["label"] for part in table["strata"]] == [
        f"{sex}, {age}" for sex in "FM" for age in ("0 to under 40", "40 or more")
    ]
    assert all(part["counts"] == [[2, 2], [1, 1]] for part in table["strata"])
    assert table["data"]["missing"]["Age"] == 12


def test_none_is_a_label():
    file = saved([["dose", "ill"], *[[dose, ill] for dose in ("None", "Low") for ill in ("Yes", "No")]])
    assert (
        table_of({"design": "trial", "exposure": "dose", "outcome": "ill", "data": file})["exposure"]["reference"]
        == "None"
    )


def test_many_exposures_read_the_file_once(engine, monkeypatch):
    reads, count = [], delimited.Delimited.count
    monkeypatch.setattr(delimited.Delimited, "count", lambda *arguments: reads.append(1) or count(*arguments))
    file = saved([["ham", "ice cream", "ill"], *[[1, 0, 1]] * 6, *[[0, 1, 0]] * 5, [1, "", 0], [0, 0, 1]])
    source = {"design": "cohort", "exposure": ["ham", "ice cream"], "outcome": "ill", "data": file}
    tables = analysed(source).to_dict()["tables"]
    assert [(table["id"], table["counts"]) for table in tables] == [
        ("ham", [[6, 1], [1, 5]]),
        ("ice_cream", [[0, 5], [7, 0]]),
    ]
    assert reads == [1]
    assert "Attack rate" in report_text(source)


MANY = text_of([["smoker", "chd"], *([n / 7, n % 2] for n in range(300))])


@pytest.mark.parametrize(
    ("text", "keys", "words"),
    [
        (CLEAN, "exposure: smokr", "no column 'smokr'\n.*Did you mean 'smoker'"),
        (
            CLEAN.replace("No,1", "Nope,1"),
            "exposure: {name: smoker, levels: [Yes, No]}",
            "'smoker' has values.*'Nope' \\(5\\)",
        ),
        (MANY, "exposure: smoker", "300 different values.*'cut'"),
        (CLEAN, "exposure: town", "which of 'Bern' and 'Zürich' is the reference"),
        (CLEAN.replace(",61,", ",old,"), "exposure: {name: age, cut: 40}", "should hold numbers, but has 'old'"),
        (CLEAN.replace(",61,", ',"1,250",'), "exposure: {name: age, cut: 40}", "decimal mark or a thousands"),
        (CLEAN + "Yes,1\nYes,1,50,Bern\n", "exposure: smoker", "line 66 has 2 value"),
        (CLEAN + CLEAN, "exposure: smoker", "repeats its header"),
        (CLEAN + "x" * 201 + ",1,50,Bern\n", "exposure: smoker", "cannot be a level"),
        (CLEAN + 'Yes,1,"4', "exposure: smoker", "a quote is misplaced"),
        ("", "exposure: smoker", "it is empty"),
        (
            CLEAN,
            "exposure: smoker\ndata: {file: d.csv, where: {town: Zurich}}",
            "no row has 'Zurich'.*'Zürich' \\(63\\)",
        ),
        (CLEAN, "exposure: smoker\ndata: {file: d.csv, where: 'age > 18'}", "Give conditions as data"),
        (CLEAN, "exposure: smoker\ndata: {file: d.csv, count: age}", "in the column 'age', a count must be a whole"),
        (CLEAN, "exposure: smoker\ndata: s3://bucket/d.csv", "not a local file"),
        (CLEAN, "exposure: smoker\ndata: absent.csv", "no such file"),
    ],
    ids=lambda value: value[-25:],
)
def test_error(engine, errors, text, keys, words):
    Path("d.csv").write_text(text, encoding="utf-8")
    problem = errors(f"design: cohort\noutcome: chd\n{keys}\n" + ("" if "data:" in keys else "data: d.csv"))[0]
    assert problem.line in (3, 4)
    assert re.search(words, str(problem), re.DOTALL), problem


@pytest.mark.parametrize("design", ["cohort", "case-control", "stratified", "one-way", "paired", "matched"])
def test_a_starter_from_data_builds_as_it_stands(run, design):
    rows = [[n, ["Yes", "no"][n % 3 > 0], ["M", "F"][n % 2], ["No", "Yes"][n % 5 > 2], n / 3] for n in range(60)]
    saved([["row: #", "Smoker?", "sex", "is ill", "weight"], *rows], "my data.csv")
    assert run("new", design, "in/s.yaml", "--data", "my data.csv").exit_code == 0
    assert "is ill" in Path("in/s.yaml").read_text("utf-8")
    done = run("build", "in/s.yaml")
    assert done.exit_code == 0, done.output
