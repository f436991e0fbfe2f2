"""What a report of several tables opens with."""

import pytest

from support import ROOT, report_text, study


@pytest.mark.parametrize(
    ("name", "result"),
    [("dressings-paper", "of 0.645 (95% CI 0.448 to 0.929)"), ("picnic-outbreak", "risk ratio 4.10, 95% CI 1.97")],
)
def test_a_worked_paper_gives_its_main_result_before_any_table(name, result):
    opening, _, _ = report_text(ROOT / "examples" / f"{name}.yaml").partition("Table 1.")
    assert result in opening


@pytest.mark.parametrize("detail", ["worked", "summary"])
def test_so_does_a_study_whose_outcomes_cannot_share_a_table(tmp_path, detail):
    rows = "Yes,Yes,A\nYes,No,B\nNo,No,C\nNo,No,A\nNo,No,B\nNo,Yes,C\nYes,Yes,C\nYes,No,A\n" * 10
    (tmp_path / "rows.csv").write_text(f"smoker,ill,ward\n{rows}")
    source = {"design": "cohort", "data": str(tmp_path / "rows.csv"), "exposure": "smoker", "outcome": ["ill", "ward"]}
    opening, _, _ = report_text(source, detail=detail).partition("Table 1.")
    assert "Risk ratio 2.00" in opening


def test_an_overview_marks_a_one_sided_p():
    tables = [study([[30, 70], [15, 85]], id="a", alternative="greater"), study([[9, 70], [15, 85]], "trial", id="b")]
    overview = report_text({"tables": tables}).partition("Each table is analysed")[0]
    assert overview.count("one-sided") == 1
