"""The HTML page and the PDF."""

import io
import itertools
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

import studyreport
from support import EXAMPLES, ROOT, analysed, assert_reads_cleanly, report_text, study, visible_text, write

SMOKING = study([[84, 2916], [87, 4913]])
HOSTILE = '</style></title><script>alert(1)</script><b>"{{ 7*7 }}" {% raw %} &amp; \\'
CLINICS = [
    *("Rheumatological", "Gynaecological", "Neuropsychiatric", "Maxillofacial", "Cardiothoracic"),
    *("Haemodialysis", "Immunodeficiency", "Gastroenterology", "Ophthalmology", "Endocrinology"),
]
REFERRALS = [[1203 + 811 * column for column in range(10)], [9377 - 643 * column for column in range(10)]]
AWKWARD = {
    "long labels": SMOKING
    | {
        "title": "Pneumonoultramicroscopicsilicovolcanoconiosis" * 3,
        "exposure": {"name": "喫煙の有無", "levels": ["Smoked twenty or more a day for over ten years " * 3, "x" * 90]},
    },
    "huge counts": study([[10**12, 3], [999_999_999_999, 10**11]], "trial", methods="all"),
    "wide": study([[3 + column * row for column in range(14)] for row in range(1, 4)], "cross-sectional"),
    "long headings": study(
        REFERRALS,
        "cross-sectional",
        exposure={"name": "Region", "levels": ["North", "South"]},
        outcome={"name": "Clinic", "levels": CLINICS},
    ),
}


def test_sections_come_in_order():
    page = studyreport.render(analysed(SMOKING))
    headings = [visible_text(heading) for heading in re.findall(r"<h2.*?</h2>", page)]
    assert headings == [
        *("1 Summary", "2 Study and data", "3 Plan", "4 Test", "5 Measures", "6 Cross-check"),
        *("7 Sensitivity to confounding", "8 Conclusion", "References"),
    ]
    assert page.count("<figure>") == 3
    assert set(re.findall(r'href="#(.*?)"', page)) <= set(re.findall(r' id="(.*?)"', page))


def test_working_has_a_text_alternative():
    page = studyreport.render(analysed(SMOKING))
    assert "sqrt(1 / a - 1 / n1 + 1 / c - 1 / n0) = sqrt(1 / 84 - 1 / 3000 + 1 / 87 - 1 / 5000) = 0.1512" in page
    assert all('aria-label="' in tag for tag in re.findall(r"<svg [^>]*>", page))


def test_summary_leaves_out_the_working():
    text = report_text(SMOKING, detail="summary")
    assert "1.61" in text
    assert "Standard error" not in text


def test_users_text_stays_text():
    source = study([[8, 2], [3, 9], [5, 5]], "cross-sectional", title=HOSTILE, question=HOSTILE, authors=[HOSTILE])
    source["exposure"] = {"name": HOSTILE, "levels": [HOSTILE, "<i>", "<math>x_1"]}
    source["outcome"] = {"name": HOSTILE, "levels": [HOSTILE, "No"]}
    page = studyreport.render(analysed(source))
    assert "<script" not in page
    assert page.count("</style>") == page.count("</title>") == 1
    assert visible_text(page).count(HOSTILE) > 20
    assert "<math>x_1" in analysed(source).to_dict()["tables"][0]["conclusion"]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples_read_cleanly(path):
    assert_reads_cleanly(re.sub(r"\bNone\b", "Zero", report_text(path)))


@pytest.mark.parametrize("width", [375, 1280])
def test_in_a_browser_nothing_is_fetched_and_nothing_overflows(browser, tmp_path, width):
    page, requests = browser.new_page(viewport={"width": width, "height": 800}), []
    page.on("request", lambda request: requests.append(request.url))
    for index, source in enumerate([*EXAMPLES, *AWKWARD.values()]):
        path = tmp_path / f"{index}.html"
        path.write_text(studyreport.render(analysed(source)), encoding="utf-8")
        requests.clear()
        page.goto(path.as_uri())
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
        assert page.evaluate("document.documentElement.scrollWidth") <= width, source
    page.close()


def test_pdf_has_text_bookmarks_and_page_numbers(dejavu):
    pdf = pypdf.PdfReader(io.BytesIO(studyreport.render(analysed(SMOKING), "pdf", paper="letter")))
    assert "1.61" in pdf.pages[0].extract_text()
    assert f"2 of {len(pdf.pages)}" in pdf.pages[1].extract_text()
    assert pdf.outline[1][0].title == "1 Summary"
    assert (pdf.pages[0].mediabox.width, pdf.pages[0].mediabox.height) == (612, 792)


def test_radicals_and_tall_brackets_reach_the_pdf(dejavu, caplog):
    """They are images, and WeasyPrint only logs an image that it leaves out."""
    studyreport.render(analysed(SMOKING), "pdf")
    assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []


def test_the_page_tests_see_no_font_but_dejavu(dejavu):
    pdf = pypdf.PdfReader(io.BytesIO(studyreport.render(analysed(AWKWARD["long labels"]), "pdf")))
    fonts = {font["/BaseFont"] for font in map(pdf.get_object, pdf.pages[0]["/Resources"]["/Font"].values())}
    assert any("DejaVu-Serif" in name for name in fonts)
    assert all("DejaVu" in name for name in fonts)


def past_the_margin(html):
    """The texts that reach more than a millimetre into the right margin, which is 21 mm wide."""
    import weasyprint

    return [
        box.text
        for page in weasyprint.HTML(string=html).render().pages
        for box in page._page_box.descendants()
        if getattr(box, "text", "").strip() and box.position_x + box.width > page.width - 20 * 96 / 25.4
    ]


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize("name", AWKWARD)
def test_nothing_runs_off_the_printed_page(dejavu, name, paper):
    source = {key: value for key, value in AWKWARD[name].items() if key != "methods"}
    assert past_the_margin(studyreport.render(analysed(source), paper=paper)) == []


def crowded(label, largest):
    """A study of each layout, with every label made from `label` and counts near `largest`."""
    names = (f"{label}{number}" for number in itertools.count())
    numbers = itertools.count(largest, -(largest // 97))

    def variable(size):
        return {"name": next(names), "levels": [next(names) for _ in range(size)]}

    def grid(rows, columns):
        return [[next(numbers) for _ in range(columns)] for _ in range(rows)]

    def two_way(design, rows, columns, **keys):
        return {"design": design, "exposure": variable(rows), "outcome": variable(columns), **keys}

    def strata(columns):
        return {"stratify_by": next(names), "strata": {next(names): grid(2, columns) for _ in range(2)}}

    shifts = variable(2)
    rates = {level: {"events": next(numbers), "time": 100.5 * largest} for level in shifts["levels"]}
    foods = [{"exposure": variable(2), "counts": grid(2, 2)} for _ in range(2)]
    return {
        "two-way": two_way("cross-sectional", 2, 6, counts=grid(2, 6)),
        "strata": two_way("cohort", 2, 6, **strata(6)),
        "meta-analysis": two_way("meta-analysis", 2, 2, **strata(2)),
        "pairs": two_way("agreement", 2, 5, pairs=grid(5, 5)),
        "rates": {"design": "cohort", "exposure": shifts, "outcome": next(names), "counts": rates},
        "attack rates": {"design": "cohort", "outcome": variable(2), "tables": foods},
    }


@pytest.mark.parametrize("layout", crowded("", 100))
@pytest.mark.parametrize(
    ("label", "largest"),
    [("MAMMOGRAM", 9_000), ("W" * 30, 10**11), ("喫煙の有無" * 3, 10**6)],
    ids=["capitals", "unbroken and huge", "CJK"],
)
def test_the_tables_of_every_layout_fit_the_page(dejavu, label, largest, layout):
    assert past_the_margin(studyreport.render(analysed(crowded(label, largest)[layout]))) == []


def test_the_tables_of_a_problem_set_fit_the_page(dejavu, run):
    problems = [
        {"study": AWKWARD["long headings"], "ask": ["expected_counts", "pearson"]},
        {"study": crowded("Otolaryngological", 10**6)["strata"]},
    ]
    write("set.yaml", json.dumps({"title": "Wide", "seed": 1, "problems": problems}))
    assert (done := run("build", "set.yaml")).exit_code == 0, done.output
    for sheet in ("worksheet", "key"):
        assert past_the_margin(Path(f"reports/set-{sheet}.html").read_text("utf-8")) == []


def test_a_table_in_parts_keeps_each_count_under_its_heading():
    page, found = studyreport.render(analysed(AWKWARD["long headings"])), {}
    parts = [table for table in re.findall(r"(?s)<table.*?</table>", page) if "Subjects by" in table]
    for part in parts:
        rows = [re.findall(r"(?s)<t[hd]\b.*?</t[hd]>", row) for row in part.split("<tr")[2:]]
        head, *body = ([visible_text(cell).split()[0] for cell in row] for row in rows)
        found |= {(row[0], name): count for row in body for name, count in zip(head[1:], row[1:], strict=True)}
    assert ["Continued" in part for part in parts] == [False, True, True]
    for region, counts in zip(("North", "South"), REFERRALS, strict=True):
        assert [found[region, name] for name in (*CLINICS, "Total")] == [f"{n:,}" for n in (*counts, sum(counts))]


def test_a_table_is_split_by_its_width_and_not_by_its_number_of_columns():
    scores = study([[5, 6, 7, 8, 9, 8, 7], [9, 8, 7, 6, 5, 6, 7]], "cross-sectional")
    scores["outcome"]["levels"] = list("ABCDEFG")
    assert "Continued" not in report_text(scores)
    assert "Continued" in report_text(study([[10**11] * 4, [10**11 + 1] * 4], "cross-sectional"))


def test_the_same_input_gives_the_same_bytes(dejavu, tmp_path):
    """In separate processes, with different hash seeds, time zones and paths."""
    builds = []
    for name, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "s.yaml").write_bytes((ROOT / "examples/ecmo-zero-cell.yaml").read_bytes())
        command = [
            sys.executable,
            "-m",
            "studyreport",
            "build",
            tmp_path / name / "s.yaml",
            "-f",
            "html,pdf,json,docx,tex",
        ]
        environment = {**os.environ, "PYTHONHASHSEED": name, "TZ": zone}
        subprocess.run(command, cwd=tmp_path / name, env=environment, check=True, capture_output=True)
        builds.append({path.name: path.read_bytes() for path in (tmp_path / name / "reports").iterdir()})
    assert len(builds[0]) == 6, "five formats and the cache"
    assert builds[0] == builds[1]
