"""The author's text, and Word, Markdown and LaTeX."""

import io
import json
import re
import subprocess
from collections import Counter

import docx
import pytest

import studyreport
from support import COHORT, ROOT, analysed, report_text, study, tool, visible_text

SMOKING = study([[84, 2916], [87, 4913]])
HOSTILE = r"""\input{x} 50% $a_b$ #1 & {~^} *c* [d](e) <i>|`f` "g" 発症 α"""
AWKWARD = study([[8, 2], [3, 9]], title=HOSTILE) | {"exposure": {"name": HOSTILE, "levels": [HOSTILE, "[None]"]}}
READERS = {"md": "gfm+tex_math_dollars", "tex": "latex", "docx": "docx"}


def with_text(text, **keys):
    return (
        report_text(SMOKING | keys | {"text": {"discussion": text}})
        .rpartition("Discussion ")[2]
        .partition(" References")[0]
    )


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("It was {{ risk_ratio }}, {{p}}.", "It was 1.61 (95% CI 1.20 to 2.16), p = 0.0015."),
        ("(*p* = {{ p }}; {{ pearson }})", "(p = 0.0015; χ²(1) = 10.07, p = 0.0015)"),
        ("{{ n }} and {{ risk_ratio.lower }} and {{ table-1.odds_ratio.estimate }}", "8,000 and 1.20 and 1.63"),
        ("`{{ p }}` and {% if x %} <script>", "{{ p }} and {% if x %} <script>"),
    ],
)
def test_names_put_in_live_results(text, shown):
    assert with_text(text) == shown


def test_markdown_fetches_and_runs_nothing():
    text = (
        "# Aim\n\n**Bold** [a](https://example.org/a) [b](javascript:x()) ![c](https://example.org/c.png)\n"
        "\n1. one\n   - two"
    )
    page = studyreport.render(analysed(SMOKING | {"text": text}))
    assert re.findall(r'(?:href|src)="([^#d].*?)"', page) == ["https://example.org/a"]
    assert "<strong>Bold</strong>" in page
    assert re.search(r"<li>one<ul>\s*<li>two</li>", page)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("risk_ration", "Did you mean 'risk_ratio'?"),
        ("attributable_fraction", "methods: [attrib"),
        ("7*7", "no result is called"),
    ],
)
def test_an_unknown_name_is_an_error_at_its_line(errors, name, words):
    (problem,) = errors(f"{COHORT}text:\n  methods: |\n    Fine: {{{{ p }}}}.\n\n    Not {{{{ {name} }}}}.")
    assert (problem.line, problem.column, words in str(problem)) == (12, 9, True)


def test_with_several_tables_a_name_needs_its_id(errors):
    assert "The ids are: a, b." in errors(COHORT + "tables: [{id: a}, {id: b}]\ntext: '{{ p }} {{ b.p }}'")[0].mend


def test_a_summary_reads_as_a_paper():
    page = studyreport.render(analysed(ROOT / "examples/whickham-write-up.yaml"), detail="summary")
    headings = [visible_text(heading).lstrip("0123456789 ") for heading in re.findall(r"<h[23].*?</h[23]>", page)]
    opening = ["Abstract", "Background", "Methods", "Statistical analysis", "Results", "Participants", "Main result"]
    assert headings == [*opening, "Discussion", "Limitations", "References"]
    assert "from the Cochran-Mantel-Haenszel test" in visible_text(page).partition("Results Participants")[0]


def through_pandoc(source, format):
    content = studyreport.render(analysed(source), format)
    data = content if isinstance(content, bytes) else content.encode()
    done = subprocess.run(
        [tool("pandoc"), "-f", READERS[format], "-t", "json"], input=data, capture_output=True, check=True
    )
    return json.loads(done.stdout)


def elements(tree):
    if isinstance(tree, dict):
        yield tree
    for child in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from elements(child)


@pytest.mark.parametrize("format", READERS)
def test_pandoc_reads_the_formulas_and_tables(format):
    found = list(elements(through_pandoc(SMOKING, format)))
    formulas = re.sub(r"\s", "", " ".join(element["c"][1] for element in found if element.get("t") == "Math"))
    assert r"\sqrt{\frac{1}{84}-\frac{1}{3000}+\frac{1}{87}-\frac{1}{5000}}" in formulas
    assert Counter(element.get("t") for element in found)["Table"] >= 5


@pytest.mark.parametrize("format", READERS)
def test_users_text_comes_back_as_it_went_in(format):
    found = elements(through_pandoc(AWKWARD, format))
    text = "".join({"Str": lambda e: e["c"], "Space": lambda _: " "}.get(e.get("t"), lambda _: "")(e) for e in found)
    assert text.count(HOSTILE.partition("`")[0]) > 10


def test_each_numbered_list_in_word_starts_at_one():
    source = SMOKING | {"text": {"background": "1. One\n2. Two\n\nBetween.\n\n1. Again\n2. And again"}}
    document = docx.Document(io.BytesIO(studyreport.render(analysed(source), "docx")))
    lists = [each._p.pPr.numPr.numId.val for each in document.paragraphs if each.style.name == "List Number"]
    assert lists[0] == lists[1] != lists[2] == lists[3]
    restart = document.part.numbering_part.element.num_having_numId(lists[2])
    assert restart.xpath("w:lvlOverride/w:startOverride/@w:val") == ["1"]


def test_word_has_styles_equations_and_described_figures():
    document = docx.Document(io.BytesIO(studyreport.render(analysed(SMOKING), "docx")))
    assert {"Title", "Heading 1", "Heading 2", "Caption", "Bibliography"} <= {p.style.name for p in document.paragraphs}
    assert document.element.xml.count("<m:rad>") >= 6
    assert [bool(shape._inline.docPr.get("descr")) for shape in document.inline_shapes] == [True] * 3


@pytest.mark.parametrize("source", [AWKWARD, ROOT / "examples/kidney-stones-simpson.yaml"], ids=["awkward", "strata"])
def test_latex_compiles_in_one_run(tmp_path, source):
    (tmp_path / "r.tex").write_text(studyreport.render(analysed(source), "tex"), encoding="utf-8")
    command = [tool("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "r.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]


def test_markdown_figures_are_files_beside_it(run, tmp_path):
    (tmp_path / "my study.yaml").write_text(COHORT)
    assert run("build", "my study.yaml", "-f", "md").exit_code == 0
    assert "](my%20study_files/figure-3.svg)" in (tmp_path / "reports/my study.md").read_text("utf-8")
    assert (tmp_path / "reports/my study_files/figure-3.svg").read_text("utf-8").startswith("<svg")
