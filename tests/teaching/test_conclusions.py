"""A key's conclusion is worked from a trimmed plan, and must still say what the report's does."""

import pytest

from support import ROOT, example, person_time, stratified, table_of
from teaching.set_support import Built, answers, problem

FEW_EVENTS = person_time([(1, 100), (2, 300)], [(2, 150), (1, 400)])
EXAMPLES = [path.stem for path in sorted(ROOT.glob("examples/*.yaml"))]
NOT_OF_A_PROBLEM = {"data", "tables", "problems", "margin", "values", "times"}
TYPED = [name for name in EXAMPLES if not NOT_OF_A_PROBLEM & set(example(name))]


@pytest.mark.parametrize("source", [FEW_EVENTS, *map(example, TYPED)], ids=["few events", *TYPED])
def test_the_key_concludes_as_the_report_does(source):
    in_key = answers(Built(problem(source, "conclusion")).problems()[0])["conclusion"]["value"]
    assert in_key == table_of(source)["conclusion"]


@pytest.mark.parametrize("format", ["md", "tex"])
def test_signs_in_a_stratum_are_text_in_a_formula(format):
    source = stratified([[[1, 1], [1, 1]]]) | {
        "strata": {"A&E": [[20, 100], [15, 150]], "50% full": [[30, 100], [25, 200]]}
    }
    key = Built(problem(source, "strata")).file(format, f"key.{format}")
    assert r"\text{A\&E: risk, exposed}" in key
    assert r"\text{50\% full: risk, exposed}" in key
