"""Files as forms, registers and statistical programs export them. Expected counts are made by hand from the rows."""

import datetime

import openpyxl
import pytest

from rows_support import COHORT, caution, frame, refusal, saved, text_file, with_column
from studyreport.data import delimited
from support import analysed, table_of

FLAGS = ["Y"] * 8 + [None] * 12
LEVELS = {"name": "v", "levels": {"Yes": "Y", "No": ""}}


@pytest.mark.parametrize("key", ["describe", "adjust_for"])
def test_a_flag_among_blanks_is_a_caution(counted, key):
    text = caution(counted(with_column(FLAGS), **{key: ["v"]}), "blank_flag")
    assert "has blanks beside “Y”" in text and '{name: v, levels: {Yes: Y, No: ""}}' in text
    assert not caution(counted(with_column(FLAGS), **{key: [LEVELS]}), "blank_flag")
    assert not caution(counted(with_column(FLAGS), {"missing": {"v": [""]}}, **{key: ["v"]}), "blank_flag")


def test_a_flag_as_the_outcome_is_refused_with_its_mend():
    study = COHORT | {"data": saved(with_column(FLAGS)), "outcome": "v"}
    assert 'levels: {Yes: Y, No: ""}' in refusal(study)
    assert table_of(study | {"outcome": LEVELS})["counts"] == [[4, 6], [4, 6]]
    assert caution(table_of(study | {"outcome": {"name": "v", "levels": ["Y", "N"]}}), "blank_flag")


def test_a_flag_in_a_definition():
    data = {"file": saved(with_column(FLAGS)), "derive": {"case": {"v": "Y"}}}
    assert 'data: {real: {v: [""]}}' in refusal(COHORT | {"data": data, "outcome": "case"})
    assert table_of(COHORT | {"data": data | {"real": {"v": [""]}}, "outcome": "case"})["counts"] == [[4, 6], [4, 6]]


def test_a_flag_that_chooses_the_rows_is_no_doubt():
    data = {"file": saved(with_column(FLAGS)), "where": {"v": "Y"}}
    assert not caution(table_of(COHORT | {"data": data}), "blank_flag")


def ticked(between, condition, words=("Ham", "Rice", "Ham roll")):
    ham, rice, roll = words
    cells = [ham, f"{ham}{between}{rice}", f"{rice}{between}{ham}", rice, roll]
    data = {"file": saved(with_column([cell for cell in cells for _ in range(4)])), "derive": {"ate": {"v": condition}}}
    return table_of(COHORT | {"data": data, "exposure": "ate"})


@pytest.mark.parametrize("between", [";", "; ", ", ", "|", " ", "\n", " / "])
def test_several_answers_in_a_cell(between):
    words = ("Ham", "Rice", "Hamburger" if between == " " else "Ham roll")
    assert "write v: {has: Ham}" in caution(ticked(between, "Ham", words), "several_answers")
    table = ticked(between, {"has": "Ham"}, words)
    assert table["counts"] == [[6, 6], [4, 4]]
    assert not caution(table, "several_answers")


def test_numbered_answers_are_no_decimals():
    assert ticked(",", {"has": 1}, ("1", "3", "13"))["counts"] == [[6, 6], [4, 4]]


def test_several_answers_as_levels():
    file = saved(with_column(["Ham", "Rice", "Ham;Rice"] * 8))
    assert "“Ham;Rice” (8 records)" in caution(table_of(COHORT | {"data": file, "exposure": "v"}), "several_answers")


def test_a_label_with_a_comma_is_one_answer():
    file = saved(with_column(["Black, non-Hispanic", "White, non-Hispanic", "Hispanic"] * 8))
    assert not caution(table_of(COHORT | {"data": file, "exposure": "v"}), "several_answers")


SUBJECTS = [f"R_{n:03},{('Yes', 'No')[n % 2]},{('Yes', 'No')[n // 2 % 2]}" for n in range(24)]
IMPORT_IDS = ",".join(f'"{{""ImportId"":""QID{n}""}}"' for n in range(3))


@pytest.mark.parametrize("large", [0, 10**9])
@pytest.mark.parametrize(
    "further",
    [
        ["Response ID,Do you smoke?,Were you ill?", IMPORT_IDS],
        ["ResponseId,x,y", IMPORT_IDS],
        [IMPORT_IDS],
        ["Response ID,Do you smoke?,Were you ill?"],
        ["Number of the response,Smoked in the last year,Was ill in the last week"],
        [",Response,Response"],
        ["Response ID,Do you smoke?,Were you ill?", ",Response,Response"],
    ],
)
def test_further_rows_of_a_header(further, large, monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", large)
    table = table_of(COHORT | {"data": text_file("ResponseId,x,y", *further, *SUBJECTS)})
    assert table["counts"] == [[6, 6], [6, 6]]
    assert len(table["data"]["passed_over"]) == len(further)


def test_a_second_row_that_may_be_a_header_is_refused():
    file = text_file("x,y", "Smoking,Illness", *(line.partition(",")[2] for line in SUBJECTS))
    assert "row 2 could be a second header" in refusal(COHORT | {"data": file})


def test_a_first_subject_with_a_rare_answer_is_a_subject():
    table = table_of(COHORT | {"data": text_file("id,x,y", "R_100,Sometimes,Yes", *SUBJECTS)})
    assert table["data"]["rows"] == 25


RATES = {"design": "standardisation", "outcome": "Death", "stratify_by": "Age", "standard": {"0-64": 3, "65+": 1}}
QUERY = [
    ["Notes", "Sex", "Age", "Deaths", "Population"],
    ["", "Female", "0-64", 10, 10_000],
    ["", "Female", "65+", 40, 2_000],
    ["Total", "Female", "", 50, 12_000],
    ["", "Male", "0-64", 30, 10_000],
    ["", "Male", "65+", 80, 2_000],
    ["Total", "Male", "", 110, 12_000],
    ["Total", "", "", 160, 24_000],
    *([note] for note in ("---", "Dataset: Deaths, 2022", "Query Parameters:", "---", "Caveats:", "1. Invented.")),
]


def standardised(table):
    return table["groups"][0]["results"]["standardised_rate"]["estimate"]


@pytest.mark.parametrize("kind", ["txt", "xlsx"])
def test_a_mortality_query_with_its_totals_and_notes(kind):
    text_file(*("\t".join(map(str, row)) for row in QUERY), name="d.txt")
    book = openpyxl.Workbook()
    for row in QUERY:
        book.active.append(row)
    book.save("d.xlsx")
    table = table_of(RATES | {"data": {"file": f"d.{kind}", "events": "Deaths", "time": "Population"}})
    assert standardised(table) == pytest.approx(0.75 * 40 / 20_000 + 0.25 * 120 / 4_000)
    assert [row["kind"] for row in table["data"]["passed_over"]] == ["total"] * 3 + ["note"] * 6


def by_cause(name="Population", **keys):
    rows = [("0-64", "Heart", 5, 10_000, 1), ("0-64", "Other", 15, 10_000, 1), ("0-64", "Injury", 4, 10_000, 1)]
    rows += [("65+", "Heart", 40, 2_000, 1), ("65+", "Other", 40, 2_000, 1)]
    file = saved(frame(f"Age Cause Deaths {name}", *rows), keys.pop("kind", "csv"))
    return table_of(RATES | {"data": {"file": file, "events": "Deaths", "time": name, **keys}})


@pytest.mark.parametrize(("name", "kind"), [("Population", "csv"), ("pyrs", "csv"), ("Population", "parquet")])
def test_a_population_that_is_repeated_is_a_caution(name, kind):
    assert "“10000” (3 records)" in caution(by_cause(name, kind=kind), "repeated_time")


def test_it_is_counted_once_when_the_study_says_so():
    table = by_cause(repeated_for="Cause")
    assert standardised(table) == pytest.approx(0.75 * 24 / 10_000 + 0.25 * 80 / 2_000)
    assert not caution(table, "repeated_time")
    table = by_cause(repeated_for="Cause", where={"Cause": {"not": "Heart"}})
    assert standardised(table) == pytest.approx(0.75 * 19 / 10_000 + 0.25 * 40 / 2_000)


def test_or_added_up_when_it_says_that():
    table = by_cause(repeated_for=[])
    assert standardised(table) == pytest.approx(0.75 * 24 / 30_000 + 0.25 * 80 / 4_000)
    assert not caution(table, "repeated_time")


def test_one_cause_repeats_nothing():
    assert not caution(by_cause(where={"Cause": "Heart"}), "repeated_time")


def test_years_with_the_same_population_are_each_counted():
    rows = [
        (age, year, cause, 5, size, 1)
        for age, size in (("0-64", 900), ("65+", 100))
        for year in (1, 2)
        for cause in "AB"
    ]
    file = saved(frame("Age Year Cause Deaths Population", *rows))
    table = table_of(
        RATES | {"data": {"file": file, "events": "Deaths", "time": "Population", "repeated_for": "Cause"}}
    )
    assert standardised(table) == pytest.approx(0.75 * 20 / 1_800 + 0.25 * 20 / 200)


def test_subjects_who_share_a_follow_up_are_no_repeat():
    file = saved(frame("x falls months", (1, 0, 12, 9), (1, 2, 12, 4), (0, 0, 6, 9), (0, 1, 6, 7)))
    table = table_of(COHORT | {"data": {"file": file, "events": "falls", "time": "months"}})
    assert not caution(table, "repeated_time")


JUNE = [datetime.date(2024, 6, day) for day in range(1, 25)]
SPREADSHEET_DAYS = [*range(45_444, 45_468)]
"""1 June 2024 is day 45,444 in Excel's calendar, and day 23,528 in Stata's."""
STATA_DAYS = [*range(23_528, 23_552)]


def from_the_ninth(values, kind="csv", keys=None, **options):
    data = {
        "file": saved(with_column(values), kind, **options),
        "where": {"v": {"min": "2024-06-09", "max": "2024-06-30"}},
    }
    return COHORT | {"data": data | (keys or {})}


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize(
    "values", [SPREADSHEET_DAYS, JUNE[:12] + SPREADSHEET_DAYS[12:], [n + 0.5 for n in SPREADSHEET_DAYS]]
)
def test_a_spreadsheets_day_numbers(values, kind):
    assert table_of(from_the_ninth(values, kind))["counts"] == [[4, 4], [4, 4]]


def test_other_day_numbers_are_refused():
    assert "counts of days" in refusal(from_the_ninth(STATA_DAYS))


@pytest.mark.parametrize(
    ("kind", "shown", "factor"),
    [
        ("dta", "%tdDD/NN/CCYY", 1),
        ("dta", "%-tdMon_dd,_CCYY", 1),
        ("dta", "%dD_m_Y", 1),
        ("dta", "%tcDDmonCCYY_HH:MM", 86_400_000),
        ("xpt", "WORDDATE18.", 1),
    ],
)
def test_any_display_format_of_a_date(kind, shown, factor):
    values = [float(day * factor) for day in STATA_DAYS]
    assert table_of(from_the_ninth(values, kind, variable_format={"v": shown}))["counts"] == [[4, 4], [4, 4]]


@pytest.mark.parametrize(("shown", "first"), [("%tm", 780), ("%tq", 260), ("%th", 130), ("%tw", 3380), ("%ty", 2025)])
def test_a_period_is_its_first_day(shown, first):
    """`first` is the first period of 2025, which is 65 years after Stata's origin."""
    file = saved(with_column([first - 1.0] * 4 + [float(first)] * 8), "dta", variable_format={"v": shown})
    result = analysed(COHORT | {"data": {"file": file, "where": {"v": {"min": "2025-01-01"}}}}).to_dict()
    assert result["tables"][0]["counts"] == [[2, 2], [2, 2]]


HALF_CONVERTED = [datetime.date(2024, day.day, 6) if day.day <= 12 else f"{day:%d/%m/%Y}" for day in JUNE]


def test_dates_that_a_spreadsheet_half_converted():
    assert "data: {dates: half-converted}" in caution(table_of(from_the_ninth(HALF_CONVERTED, "xlsx")), "swapped_dates")
    table = table_of(from_the_ninth(HALF_CONVERTED, "xlsx", {"dates": "half-converted"}))
    assert table["counts"] == [[4, 4], [4, 4]]
    assert not caution(table, "swapped_dates")


def test_a_few_dates_that_are_text_are_not_that():
    values = [*JUNE[:20], *(f"{day:%d/%m/%Y}" for day in JUNE[20:])]
    assert not caution(table_of(from_the_ninth(values, "xlsx")), "swapped_dates")


def test_one_retyped_date_does_not_hide_the_swap():
    values = [*HALF_CONVERTED[:-1], JUNE[-1]]
    assert caution(table_of(from_the_ninth(values, "xlsx")), "swapped_dates")


@pytest.mark.parametrize(
    ("values", "levels"), [(["Yes"] * 2, 'Yes: [Y, Yes], No: ""'), (["N"] * 2, 'Yes: Y, No: [N, ""]')]
)
def test_a_flag_with_a_few_other_spellings(values, levels):
    table = table_of(COHORT | {"data": saved(with_column(FLAGS + values)), "describe": ["v"]})
    assert levels in caution(table, "blank_flag")


def test_a_few_blanks_beside_yes_and_no_are_just_missing():
    table = table_of(COHORT | {"data": saved(with_column(["Y", "N"] * 8 + [None] * 3)), "describe": ["v"]})
    assert not caution(table, "blank_flag")


def having_rice(cells, **keys):
    data = {
        "file": saved(with_column([cell for cell in cells for _ in range(4)])),
        "derive": {"ate": {"v": {"has": "Rice"}}},
    }
    return COHORT | {"data": data | keys, "exposure": "ate"}


def test_a_comma_within_an_answer():
    assert table_of(having_rice(["Ham;Rice", "Rice, fried", "Ham;Rice, fried"]))["counts"] == [[2, 2], [4, 4]]


def test_answers_of_several_words_with_only_spaces_between():
    assert "not plain whether" in refusal(having_rice(["Rice", "Ham Rice", "Fried rice", "Ham"]))


def test_no_box_ticked():
    cells = ["Ham;Rice", "Ham", None]
    assert caution(table_of(having_rice(cells)), "blank_flag")
    assert table_of(having_rice(cells, real={"v": [""]}))["counts"] == [[2, 2], [4, 4]]


def test_a_box_is_named_by_the_second_row():
    rows = [f"{1000 + n},{('Yes', 'No')[n % 2]},Ham,{('Rice', '')[n // 2 % 2]}" for n in range(24)]
    file = text_file("Respondent ID,y,What did you eat?,", ",Response,Ham,Rice", *rows)
    exposure = {"name": "Rice", "levels": {"Yes": "Rice", "No": ""}}
    assert table_of(COHORT | {"data": file, "exposure": exposure})["counts"] == [[6, 6], [6, 6]]


@pytest.mark.parametrize("label", ["All causes", "A00-Y89"])
def test_a_total_of_causes_is_refused(label):
    deaths = {"Heart": (20, 300), "Cancer": (30, 250), label: (50, 550)}
    rows = [
        (age, cause, own[at], size, 1)
        for cause, own in deaths.items()
        for at, (age, size) in enumerate([("0-64", 8000), ("65+", 2000)])
    ]
    data = {"file": saved(frame("Age Cause Deaths Population", *rows)), "events": "Deaths", "time": "Population"}
    assert f"'{label}'" in refusal(RATES | {"data": data | {"repeated_for": "Cause"}})


def test_a_second_column_of_repeats_is_still_a_caution():
    sizes = (("0-64", 900), ("65+", 100))
    rows = [(age, place, cause, 5, size, 1) for age, size in sizes for place in "HW" for cause in "AB"]
    data = {"file": saved(frame("Age Place Cause Deaths Population", *rows)), "events": "Deaths", "time": "Population"}
    assert "[Cause, COLUMN]" in caution(table_of(RATES | {"data": data | {"repeated_for": "Cause"}}), "repeated_time")
    table = table_of(RATES | {"data": data | {"repeated_for": ["Cause", "Place"]}})
    assert standardised(table) == pytest.approx(0.75 * 20 / 900 + 0.25 * 20 / 100)


@pytest.mark.parametrize(("most", "is_dominant"), [(150, True), (6, False)])
def test_one_subject_with_a_large_share_of_the_events(most, is_dominant):
    file = saved(with_column([0, 0, 1, 2, 3] * 20 + [most]).assign(t=2))
    table = table_of(COHORT | {"data": {"file": file, "events": "v", "time": "t"}})
    assert ("“150” (1 record)" in caution(table, "dominant_row")) == is_dominant
