"""`--detail brief`, and the row of a printed table in a worked report."""

import pytest

import studyreport
from support import EXAMPLES, ROOT, assert_reads_cleanly, pdf_pages, report_text, study

OF_A_FIRST_COURSE = ("aspirin-trial", "sleep-paired", "oestrogen-matched-pairs", "british-doctors-rates", "mendel-peas")
OF_A_FIRST_COURSE += ("age-and-pressure", "test-accuracy", "type-a-cohort", "kidney-stones-simpson", "two-districts")


def brief(path, format, **options):
    return studyreport.render(studyreport.analyze(studyreport.load(path)), format, detail="brief", **options)


@pytest.mark.parametrize("name", OF_A_FIRST_COURSE)
def test_it_takes_two_pages(name):
    assert len(pdf_pages(brief(ROOT / f"examples/{name}.yaml", "pdf", pdf_engine="typst"))) <= 2


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_has_its_conclusion(path):
    text = brief(path, "md")
    assert "Conclusion" in text and "References" not in text


def test_it_works_only_the_main_measure_and_test():
    text = report_text(study([[30, 70], [18, 82]]), detail="brief")
    assert_reads_cleanly(text)
    assert all(words in text for words in ("Risk ratio", "Pearson", "1.67", "3.95")) and "Odds ratio" not in text


def test_the_hypotheses_are_those_of_the_test_that_leads():
    text = brief(ROOT / "examples/british-doctors-rates.yaml", "md")
    assert "The rate ratio is the same in every stratum" in text and "within each stratum" not in text


def test_a_worked_report_has_the_row_to_look_in():
    text = report_text(study([[30, 70], [18, 82]]))
    assert all(words in text for words in ("3.84", "5.02", "With only a table, one finds 0.025 < p < 0.05."))
