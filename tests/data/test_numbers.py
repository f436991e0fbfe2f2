"""Numbers as people save them. Each expected value is the number that the test wrote, or a count made by hand."""

import statistics

import openpyxl
import pytest

from rows_support import COHORT, caution, refusal, saved, text_file, with_column
from studyreport.data import delimited
from support import analysed, table_of

NUMBERS = [n + 0.5 for n in range(20, 44)]
LARGE = [*range(940, 1000, 10), *range(1000, 19_000, 1000)]


@pytest.fixture(params=["small", "large"])
def either_reader(request, monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", 0 if request.param == "large" else 10**9)


def study(values, delimiter=",", other="a", keys=None, **more):
    data = with_column(values).assign(other=other)
    data.to_csv("d.csv", sep=delimiter, index=False)
    return COHORT | {"data": {"file": "d.csv", **(keys or {})}, **(more or {"describe": ["v"]})}


def means(source):
    (variable,) = analysed(source).to_dict()["describe"]["variables"]
    return variable["mean"]


def by_group(numbers):
    return pytest.approx([statistics.mean(numbers[1::2]), statistics.mean(numbers[::2])])


def sizes(source):
    """Of the upper band, and of the lower."""
    return [sum(row) for row in table_of(source)["counts"]]


def cut(*points):
    return {"exposure": {"name": "v", "cut": list(points)}}


@pytest.mark.parametrize(
    "form", ["{}%", "{} %", "${}0", "£{}", "{} €", "{} kg", "{}kg", "{} kg/m2", "{} mg/dL", "{} °C"]
)
def test_one_unit_is_set_aside(form, either_reader):
    values = list(map(form.format, NUMBERS))
    assert means(study(values)) == by_group(NUMBERS)
    assert sizes(study(values, **cut(30))) == [14, 10]


def test_a_unit_that_was_left_off_some_values():
    assert means(study([f"{n} kg" for n in NUMBERS[:-3]] + NUMBERS[-3:])) == by_group(NUMBERS)


@pytest.mark.parametrize(
    ("values", "named"),
    [
        ([f"{n} kg" for n in NUMBERS] + ["95 lb"], "95 lb"),
        ([*NUMBERS, "6 months"], "6 months"),
        ([f"{n}%" for n in NUMBERS] + [0.31], "20.5%"),
        ([f"{n}k" for n in NUMBERS] + [31_000], "20.5k"),
    ],
)
def test_mixed_units_are_refused(values, named):
    assert f"'{named}'" in refusal(study(values))


def test_a_code_with_the_unit_can_be_listed():
    values = [f"{n} kg" for n in NUMBERS] + ["999 kg"] * 4
    assert "“999 kg”" in caution(table_of(study(values)), "possible_codes")
    assert means(study(values, keys={"missing": [999]})) == by_group(NUMBERS)


def test_a_few_doses_stay_labels():
    (variable,) = analysed(study(["10 mg", "20 mg", "40 mg"] * 8)).to_dict()["describe"]["variables"]
    assert variable["type"] == "category"


def test_many_percentages_are_no_levels():
    assert "cut: [40, 60]" in refusal(study([f"{n}%" for n in range(40)], exposure="v"))


@pytest.mark.parametrize("form", ["({}.00)", "~{}", "{}/80"])
def test_numbers_that_cannot_be_read_are_no_levels_either(form):
    assert "Write each as a plain number" in refusal(study([form.format(n) for n in range(100, 140)]))


def test_a_time_with_its_unit_is_added_up(counted):
    table = counted(with_column(["12 months", "6 months", "1 month", "2 months"]), {"time": "v"})
    assert table["time"] == [8, 13]


def dotted(numbers):
    return [f"{number:,}".replace(",", ".") for number in numbers]


@pytest.mark.parametrize(
    ("values", "options"),
    [
        (dotted(LARGE), {"delimiter": ";", "other": "23,5"}),
        (dotted(LARGE), {"delimiter": "\t", "other": "23,5"}),
        (dotted(LARGE), {"delimiter": ";", "keys": {"decimal": "comma"}}),
        (dotted(LARGE), {"keys": {"decimal": "comma"}}),
        ([f"{text},00 €" for text in dotted(LARGE)], {"delimiter": ";"}),
        ([f"{n:,}" for n in LARGE], {"other": 23.5}),
        ([f"{n:,}" for n in LARGE], {"delimiter": ";", "other": 23.5}),
        ([f"{n:,}" for n in LARGE], {"keys": {"decimal": "point"}}),
        ([f"${n:,}" for n in LARGE], {}),
        ([f"${text}" for text in dotted(LARGE)], {"keys": {"decimal": "comma"}}),
        ([f"{n:,.2f}" for n in LARGE], {}),
        ([f"{n:,}".replace(",", "\u00a0") for n in LARGE], {}),
        ([f"{n:,}".replace(",", "'") for n in LARGE], {"delimiter": ";"}),
    ],
)
def test_thousands(values, options, either_reader):
    assert means(study(values, **options)) == by_group(LARGE)
    assert sizes(study(values, **options, **cut(2500))) == [16, 8]
    timed = study(values, **options)
    timed["data"]["time"] = "v"
    assert table_of(timed)["time"] == [sum(LARGE[1::2]), sum(LARGE[::2])]


def test_a_point_that_shows_itself_a_decimal_stays_one():
    numbers = [n + 0.125 for n in range(24)]
    source = study(numbers, ";", "23,5")
    assert means(source) == by_group(numbers)
    assert not caution(table_of(source), "thousands_points")


@pytest.mark.parametrize("delimiter", [";", ","])
@pytest.mark.parametrize("use", [{}, cut(500)])
def test_a_point_that_could_be_either_is_a_caution(delimiter, use):
    text = caution(table_of(study(dotted(LARGE), delimiter, **use)), "thousands_points")
    assert "“1.000”" in text and "data: {decimal: comma}" in text
    assert not caution(table_of(study(dotted(LARGE), delimiter, keys={"decimal": "point"}, **use)), "thousands_points")


def test_a_comma_between_semicolons_that_could_be_either_is_a_caution():
    text = caution(table_of(study([f"{n:,}" for n in LARGE], ";", **cut(500))), "thousands_points")
    assert "If it parts thousands, write data: {decimal: point}" in text


def test_a_comma_that_could_be_either_is_refused_and_makes_no_levels():
    assert "data: {decimal: point}" in refusal(study([f"{n:,}" for n in LARGE]))


def test_counts_with_points_between_thousands():
    lines = ["x;y;n;pct", "1;1;2.000;1,5", "1;0;1.250;1,5", "0;1;30;1,5", "0;0;1.200.000;1,5"]
    assert table_of(COHORT | {"data": {"file": text_file(*lines), "count": "n"}})["counts"] == [
        [2000, 1250],
        [30, 1_200_000],
    ]


def test_events_that_may_be_thousands_are_never_read_as_units():
    data = {"file": text_file("x;d;t", "1;2.000;90000", "0;30;80000"), "events": "d", "time": "t"}
    assert "data: {decimal: comma}" in refusal(COHORT | {"data": data})
    assert table_of(COHORT | {"data": data | {"decimal": "comma"}})["counts"] == [[2000], [30]]


@pytest.mark.parametrize(
    ("bound", "expected"),
    [("<5", [14, 14]), ("< 30", [14, 14]), ("≤29", [14, 14]), (">100", [18, 10]), ("≥30", [18, 10]), ("90+", [18, 10])],
)
def test_a_bound_on_one_side_of_the_cut(bound, expected, either_reader):
    assert sizes(study([*NUMBERS, *[bound] * 4], **cut(30))) == expected


@pytest.mark.parametrize(
    "use", [cut(30), {"keys": {"where": {"v": {"min": 25, "max": 28}}}, "alpha": 0.05}, {"adjust_for": ["v"]}]
)
@pytest.mark.parametrize("bound", ["<35", "≤30", ">20", "<LOD"])
def test_any_other_bound_is_refused_and_not_called_missing(bound, use):
    text = refusal(study([*NUMBERS, bound], **use))
    assert f"'{bound}'" in text and "Do not list it as missing" in text and "{missing:" not in text


@pytest.mark.parametrize("count", ["<5", "Suppressed"])
def test_a_count_that_is_held_back_is_not_called_missing(count):
    file = text_file("x,y,n", "1,1,20", "1,0,30", f"0,1,{count}", "0,0,40")
    text = refusal(COHORT | {"data": {"file": file, "count": "n"}})
    assert "Do not list it as missing" in text and "{missing:" not in text


def test_a_bound_that_is_listed_as_missing_is_a_caution():
    table = table_of(study([*NUMBERS, "<5"], keys={"missing": ["<5"]}, **cut(30)))
    assert "counts “<5” (1 record) as missing" in caution(table, "bound_as_missing")


def percent_cells(form="0.0%"):
    book = openpyxl.Workbook()
    for row in [["x", "y", "v"], *with_column([n / 100 for n in range(20, 44)]).values.tolist()]:
        book.active.append(row)
    for cell in book.active["C"]:
        cell.number_format = form
    book.save("d.xlsx")
    return COHORT | {"data": "d.xlsx"}


@pytest.mark.parametrize("form", ["0%", "0.00%", "0.0%"])
@pytest.mark.parametrize("point", [29, "29%", 0.29])
def test_cells_that_show_percentages(form, point):
    assert sizes(percent_cells(form) | cut(point)) == [15, 9]


def test_cells_that_show_percentages_among_plain_ones():
    source = percent_cells()
    book = openpyxl.load_workbook("d.xlsx")
    for cell in book.active["C"][1::2]:
        cell.value, cell.number_format = round(100 * cell.value), "General"
    book.save("d.xlsx")
    assert sizes(source | cut(29)) == [15, 9]


def test_fractions_against_a_cut_that_seems_to_be_in_per_cent():
    source = percent_cells("General")
    source["data"] = {"file": "d.xlsx", "where": {"v": {"max": 29}}}
    assert "write the point as 29%" in caution(table_of(source), "percent_scale")
    source["data"]["where"]["v"]["max"] = "29%"
    assert sum(sizes(source)) == 10


def test_a_point_in_per_cent_against_plain_numbers():
    assert sizes(COHORT | {"data": saved(with_column(NUMBERS))} | cut("30%")) == [14, 10]
