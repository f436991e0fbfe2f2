"""A value that may be a code for "not known" is pointed out wherever it matters, and is never dropped unasked.

Expected counts and means are worked by hand from the rows that each test writes.
"""

import datetime
import random
import re
from collections import Counter
from pathlib import Path

import openpyxl
import pytest
import yaml

from rows_support import COHORT, caution, frame, refusal, saved, with_column
from studyreport.data.codes import likely_codes, means_no_answer
from support import analysed, table_of, write

AGES = [*range(40, 80)] * 2
AGES_WITH_CODES = [*AGES, 999, 999, 999, 999]
CUT = {"name": "v", "cut": [60]}


def coded(values, keys=None, kind="csv", options=None, **study):
    file = saved(with_column(values), kind, **(options or {}))
    return caution(table_of(COHORT | study | {"data": {"file": file, **(keys or {})}}), "possible_codes")


@pytest.mark.parametrize(
    ("usual", "codes"),
    [
        ([0, 1], [9]),
        ([0, 1], [-1]),
        ([0, 1], [-9]),
        ([0, 1], [8]),
        ([1, 2], [7, 9]),
        ([1, 2], [-9, -8, -1]),
        ([1, 2, 3, 4, 5], [7, 9]),
        ([1, 2, 3, 4, 5], [8, 9]),
        ([1, 2, 3, 4, 5, 6, 7], [9]),
        (range(11), [77, 99]),
        (range(31), [77, 88, 99]),
        (range(18, 86), [99]),
        (range(18, 86), [-1]),
        (range(18, 99), [998, 999]),
        ([n / 10 for n in range(170, 420)], [99.9]),
        ([n / 10 for n in range(-30, 30)], [-99]),
        (range(500, 4500, 10), [9999]),
        (range(60, 130), [0]),
        (range(18, 86), [666]),
        (range(1940, 2000), [1900]),
        (range(1500, 4500, 10), [999]),
    ],
)
def test_codes_stand_out(usual, codes):
    each = max(1, 60 // len(usual))
    sizes = Counter(dict.fromkeys(usual, each)) + Counter(dict.fromkeys(codes, 4))
    assert likely_codes(sizes, is_measured=len(usual) > 10) == set(codes)


def test_a_code_within_the_range_is_known_by_its_heap():
    assert likely_codes(Counter(range(500, 4500, 7)) + Counter({999: 9}), is_measured=True) == {999}


@pytest.mark.parametrize(
    "values",
    [
        range(1, 10),
        range(101),
        range(90, 100),
        [0, 3, 6, 9],
        [2, 4, 8],
        [-1, 1],
        range(-2, 3),
        range(-9, 10),
        [9, 20, 21],
    ],
)
def test_scales_that_reach_a_nine_are_not_codes(values):
    assert likely_codes(dict.fromkeys(values, 10), is_measured=len(values) > 10) == set()


def test_ordinary_columns_seldom_raise_it():
    draw = random.Random(1)
    makers = [
        lambda: round(draw.gauss(62, 12)),
        lambda: round(draw.gauss(27, 5), 1),
        lambda: round(draw.lognormvariate(2, 1)),
        lambda: int(draw.expovariate(0.6)),
        lambda: round(draw.gauss(0, 3)),
        lambda: min(100, round(draw.gauss(96, 2))),
    ]
    columns = [Counter(make() for _ in range(size)) for make in makers for size in (30, 100, 500) for _ in range(50)]
    alarms = [sizes for sizes in columns if likely_codes(sizes, is_measured=len(sizes) > 10)]
    assert len(alarms) < 0.02 * len(columns)


@pytest.mark.parametrize(
    "label",
    [
        "Don't know",
        "Don’t know/Not sure",
        "REFUSED",
        "Unknown",
        "9. Not stated",
        "Prefer not to say",
        "DK",
        "?",
        "Weiß nicht",
    ],
)
def test_words_for_no_answer(label):
    assert means_no_answer(label)


@pytest.mark.parametrize("label", ["No", "None", "Not ill", "Unknown primary", "Missing teeth", "No response", "Known"])
def test_words_that_are_answers(label):
    assert not means_no_answer(label)


@pytest.mark.parametrize(
    ("study", "keys"),
    [
        ({"adjust_for": ["v"]}, {}),
        ({"describe": ["v"]}, {}),
        ({"exposure": CUT}, {}),
        ({"stratify_by": CUT}, {}),
        ({"subgroups": [CUT]}, {}),
        ({}, {"where": {"v": {"min": 50}}}),
        ({"exposure": "old"}, {"derive": {"old": {"v": {"min": 60}}}}),
        ({"exposure": "also"}, {"derive": {"old": {"v": {"min": 60}}, "also": {"old": "yes"}}}),
        ({}, {"time": "v"}),
    ],
)
def test_a_code_in_a_number_is_named_wherever_it_matters(study, keys):
    assert "“v” holds “999” (4 records)." in coded(AGES_WITH_CODES, keys, **study)
    assert not coded(AGES, keys, **study)


def test_every_reader_sees_a_code_behind_a_cut(counted):
    table = counted(with_column([age + 0.25 for age in AGES] + [999.9] * 4), exposure=CUT)
    assert "“999.9” (4 records)" in caution(table, "possible_codes")
    assert table["counts"] == [[22, 22], [20, 20]]


@pytest.mark.parametrize(
    ("study", "keys"),
    [
        ({"outcome": {"name": "v", "event": 1}}, {}),
        ({"exposure": {"name": "v", "reference": 0}}, {}),
        ({"adjust_for": ["v"]}, {}),
        ({"outcome": "ill"}, {"derive": {"ill": {"v": 1}}}),
        ({}, {"where": {"v": {"not": 1}}}),
    ],
)
def test_a_nine_among_noughts_and_ones(study, keys):
    assert "“9” (4 records)" in coded([0] * 20 + [1] * 20 + [9] * 4, keys, **study)


@pytest.mark.parametrize("key", ["missing", "real"])
def test_the_advice_settles_it(key):
    text = coded(AGES_WITH_CODES, describe=["v"])
    keys = yaml.safe_load(re.search(rf"data: (\{{{key}: .*?\}}\}})", text)[1])
    study = COHORT | {"describe": ["v"], "data": {"file": "d.csv", **keys}}
    assert not caution(table_of(study), "possible_codes")
    (variable,) = analysed(study).to_dict()["describe"]["variables"]
    assert variable["missing"] == ([2, 2] if key == "missing" else [0, 0])


def test_a_second_code_is_still_named():
    text = coded([*AGES_WITH_CODES, 998, 998], {"missing": [999]}, exposure=CUT)
    assert "holds “998” (2 records)." in text


@pytest.mark.parametrize(
    ("study", "keys"),
    [({"exposure": CUT}, {"where": {"v": {"below": 120}}}), ({}, {"derive": {"unused": {"v": {"min": 60}}}})],
)
def test_a_code_that_cannot_matter(study, keys):
    assert not coded(AGES_WITH_CODES, keys, **study)


ANSWERS = ["Never"] * 12 + ["Often"] * 12 + ["Don't know"] * 4


def test_a_listed_level_is_meant_unless_it_is_on_a_scale():
    listed = {"name": "v", "levels": ["Never", "Often", "Don't know"]}
    assert "“Don't know” (4 records)" in coded(ANSWERS, exposure="v")
    assert not coded(ANSWERS, exposure=listed)
    assert "“Don't know”" in coded(ANSWERS, exposure=listed | {"ordered": True})


def test_a_code_on_a_scale_of_numbers():
    values = [1, 2, 3] * 8 + [9] * 4
    assert "“9”" in coded(values, exposure={"name": "v", "ordered": True})
    assert "“9”" in coded(
        values, exposure={"name": "v", "ordered": True, "levels": {"A": 1, "B": 2, "C": 3, "Unsure": 9}}
    )
    assert not coded(values, exposure={"name": "v", "ordered": True, "levels": {"A": 1, "B": 2, "C": [3, 9]}})


@pytest.mark.parametrize("third", ["Pending", "U", "Lost to follow-up"])
def test_a_third_answer_that_would_be_counted_as_no(third):
    values = ["Yes"] * 8 + ["No"] * 8 + [third] * 4
    assert f"“{third}” (4 records)" in coded(values, {"derive": {"ill": {"v": "Yes"}}}, outcome="ill")
    study = {"design": "single-group", "data": "d.csv", "outcome": {"name": "v", "event": "Yes"}}
    assert f"“{third}” (4 records)" in caution(table_of(study), "possible_codes")
    assert not coded(values, exposure="v")


def test_a_code_for_none_is_not_called_missing():
    file = saved(with_column([*range(1, 31), *[88] * 10]), "sav", variable_value_labels={"v": {88: "None"}})
    table = table_of(COHORT | {"data": file, "describe": ["v"]})
    assert "“88 = None” (10 records)" in caution(table, "coded_amount")
    assert not caution(table, "possible_codes")


def test_refused_is_a_group_where_there_is_only_one_other():
    assert not coded(["Accepted"] * 8 + ["Refused"] * 8, exposure={"name": "v", "reference": "Refused"})


@pytest.mark.parametrize("kind", ["sav", "dta"])
@pytest.mark.parametrize("study", [{"exposure": CUT}, {"describe": ["v"]}])
def test_a_labelled_code_in_any_language(kind, study):
    options = {"variable_value_labels": {"v": {95: "Ei tiedossa"}}}
    assert "“95 = Ei tiedossa” (1 record)" in coded([*AGES, 95], None, kind, options, **study)


@pytest.mark.parametrize(
    ("values", "labels"), [([*range(11)] * 4, {0: "None", 10: "Worst"}), ([*AGES, 89], {89: "89 or older"})]
)
def test_a_labelled_end_of_a_scale_is_meant(values, labels):
    assert not coded(values, None, "sav", {"variable_value_labels": {"v": labels}}, describe=["v"])


def test_an_error_that_a_code_causes_names_it():
    data = frame("x y z", (0, 0, 1, 9), (0, 1, 2, 9), (1, 0, 1, 9), (1, 1, 2, 9), (1, 9, 1, 3))
    text = refusal(COHORT | {"data": saved(data), "adjust_for": ["z"]})
    assert "In 'y', '9' may mean 'not known'. If so, write data: {missing: {y: [9]}}" in text


def test_a_starter_does_not_list_a_code_as_a_level(run):
    saved(frame("smoker ill", (0, 0, 20), (0, 1, 20), (1, 0, 20), (1, 1, 20), (9, 1, 10)))
    run("new", "cohort", "s.yaml", "--data", "d.csv")
    assert run("build", "s.yaml", "--strict").output.count("caution (possible_codes)") == 1


def dated(code, is_from_1904=False):
    book = openpyxl.Workbook()
    if is_from_1904:
        book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    days = [datetime.date(2024, 6, day) for day in range(1, 21)]
    for row in [["x", "y", "v"], *with_column([*days, *[code] * 4]).values.tolist()]:
        book.active.append(row)
    for cell in book.active["C"]:
        cell.number_format = "dd/mm/yyyy"
    book.save("d.xlsx")
    return {"file": "d.xlsx", "where": {"v": {"not": "2024-06-01"}}}


@pytest.mark.parametrize("is_from_1904", [False, True])
@pytest.mark.parametrize("code", [9, 99, 999, 9999, 99999, -9, 0])
def test_a_code_in_a_date_cell_is_missing_once_it_is_listed(code, is_from_1904):
    table = table_of(COHORT | {"data": dated(code, is_from_1904) | {"missing": {"v": [code]}}})
    assert table["counts"] == [[5, 5], [5, 4]]


def test_a_code_in_a_date_cell_is_named_until_then():
    assert "“1902-09-25” (4 records)" in caution(table_of(COHORT | {"data": dated(999)}), "possible_codes")
    assert not caution(table_of(COHORT | {"data": dated(999) | {"missing": ["1902-09-25"]}}), "possible_codes")


def test_it_reaches_the_terminal_and_the_overview_and_can_be_expected(run):
    saved(with_column(AGES_WITH_CODES))
    study = "design: cohort\noutcome: y\ndata: d.csv\nexpect: {findings: [possible_codes]}\ntables:\n"
    write("s.yaml", study + "- exposure: {name: v, cut: [60]}\n- {design: one-way, outcome: {name: v, cut: [50]}}\n")
    done = run("build", "s.yaml", "--strict", "-f", "md")
    assert done.exit_code == 0
    assert done.output.count("caution: The column “v” holds “999” (4 records).") == 1
    assert "“999”" in Path("reports/s.md").read_text("utf-8").split("\n## ")[1]
