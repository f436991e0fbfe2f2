"""The HTML page."""

import re

import pytest

import studyreport
from render.awkward import AWKWARD, CLINICS, HOSTILE, REFERRALS, SMOKING
from support import EXAMPLES, analysed, assert_reads_cleanly, report_text, study, visible_text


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


def test_in_a_browser_nothing_is_fetched(browser, tmp_path):
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    for index, source in enumerate([*EXAMPLES, *AWKWARD.values()]):
        path = tmp_path / f"{index}.html"
        path.write_text(studyreport.render(analysed(source)), encoding="utf-8")
        requests.clear()
        page.goto(path.as_uri())
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
    page.close()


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


def test_on_a_wide_screen_the_contents_stay_in_view_beside_the_text(browser):
    page = browser.new_page(viewport={"width": 1400, "height": 800})
    page.set_content(studyreport.render(analysed(SMOKING)))
    page.evaluate("window.scrollTo(0, 2000)")
    contents, text = (page.locator(part).bounding_box() for part in ("nav", "main"))
    assert 0 <= contents["y"] < contents["y"] + contents["height"] <= 800
    assert 0 <= contents["x"] < contents["x"] + contents["width"] <= text["x"]
    page.close()


def test_in_a_browser_totals_line_up_with_the_counts_above_them(browser):
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.set_content(studyreport.render(analysed(study([[104, 10933], [189, 10845]]))))
    starts = [
        page.locator("table").first.locator(f"tbody tr >> nth={row}").locator(".detail").first.bounding_box()["x"]
        for row in range(3)
    ]
    assert max(starts) - min(starts) < 0.5
    page.close()
