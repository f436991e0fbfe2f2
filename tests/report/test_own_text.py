"""Images, lists, footnotes, formulas and Markdown files, in every format. pandoc reads back what is written."""

import io
import re
import subprocess
from pathlib import Path

import pytest
from PIL import Image
from pypdfium2 import PdfDocument, PdfImage

import studyreport
from report.own_text import DRAWING, STUDY, fault, pixels, rendered, saved
from support import COHORT, files, pdf_pages, tool, visible_text, write

EVERYTHING = r"""# Background

See {{ figure.map }}, {{ figure.plan }} and {{ table.doses }}.[^why] It costs $5 to $10, and $\hat{p} = \frac{a}{n}$.

![The *wards*.](map.png)

![A plan.](drawing.svg){#plan width=40%}

1. First
   - inner
     1. innermost

Table: The doses. {#doses}

| Drug | mg |
|---|--:|
| A | 50 |

# Discussion

Done.

[^why]: A note with 5% & $x^2$.
"""
FILES = {"map_png": pixels(), "drawing_svg": DRAWING}


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    (tmp_path / "study").mkdir()
    monkeypatch.chdir(tmp_path / "study")


@pytest.mark.parametrize(("format", "reader"), [("docx", "docx"), ("md", "gfm+tex_math_dollars"), ("tex", "latex")])
def test_everything_is_there_when_it_is_read_back(run, format, reader):
    assert run("build", saved(EVERYTHING, **FILES), "-f", format, "--detail", "summary").exit_code == 0
    call = [tool("pandoc"), "-f", reader, "-t", "native", f"s.{format}"]
    tree = " ".join(subprocess.run(call, cwd="reports", capture_output=True, text=True, check=True).stdout.split())
    words = " ".join(re.findall(r'Str "([^"]*)"', tree))
    assert "See Figure 1, Figure 2 and Table 1." in words
    assert "$5 to $10" in words
    assert re.search(r'Note \[ Para \[ (Space , )?Str "A".*?"5%"', tree)
    assert re.search(r'InlineMath "\\\\(wide)?hat\{p\} = \\\\frac\{a\}\{n\}"', tree)
    assert re.search(r'OrderedList .*?"First".*?BulletList .*?"inner".*?OrderedList .*?"innermost"', tree)
    assert tree.count("Image ") >= 2


def test_latex_compiles_it(run):
    run("build", saved(EVERYTHING + r"$\alpha \le \Omega \cdot 5\% \text{ año \& \#}$", **FILES), "-f", "tex")
    subprocess.run([tool("pdflatex"), "-halt-on-error", "s.tex"], cwd="reports", capture_output=True, check=True)
    assert "A note with 5% &" in " ".join(pdf_pages(Path("reports/s.pdf").read_bytes()))


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_a_pdf_has_the_image_and_the_footnote_on_its_own_page(request, engine):
    if engine == "weasyprint":
        request.getfixturevalue("pango")
    pdf = rendered(EVERYTHING, "pdf", engine=engine, **FILES)
    (page,) = (" ".join(page.split()) for page in pdf_pages(pdf) if "It costs" in page)
    assert page.count("A note with 5% &") == 1
    assert "rgb" not in page
    assert sum(isinstance(each, PdfImage) for page in PdfDocument(pdf) for each in page.get_objects()) == 1


def test_the_page_holds_its_images_and_links_its_footnotes():
    page = rendered(EVERYTHING, **FILES)
    assert re.findall(r'<img src="data:image/([\w+]+)', page) == ["png", "svg+xml"]
    assert 'href="#note-a"' in page and 'id="note-a"' in page
    assert "Figure 1. The wards." in visible_text(page)


def test_a_change_to_any_of_its_files_is_seen(run):
    source = saved("![A map.](map.png) [@a]", "bibliography: r.bib\n", map_png=pixels(), r_bib="@book{a, title={T}}")
    run("build", source)
    assert "up to date" in run("build", source).output
    changes = {"map.png": pixels(colour="blue"), "r.bib": b"@book{a, title={U}}", "paper.md": b"![New.](map.png)"}
    for name, content in changes.items():
        Path(name).write_bytes(content)
        assert "wrote" in run("build", source).output


def test_figures_are_written_as_vector_pdf_and_at_300_dpi(run):
    assert run("build", saved(EVERYTHING, **FILES), "-f", "figures", "--detail", "summary").exit_code == 0
    names = [name.removeprefix("s_figures/figure-") for name in files()]
    assert names[:5] == ["1.png", "2.pdf", "2.png", "3.pdf", "3.png"]
    with Image.open("reports/s_figures/figure-3.png") as image:
        assert (round(image.info["dpi"][0]), image.width) == (300, pytest.approx(6.7 * 300, abs=1))
    (page,) = PdfDocument("reports/s_figures/figure-3.pdf")
    assert "Smoking" in "".join(page.get_textpage().get_text_range().split())
    assert not any(isinstance(each, PdfImage) for each in page.get_objects())


def test_a_photograph_is_turned_as_its_camera_says():
    import docx

    exif = Image.Exif()
    exif[0x0112] = 6
    word = docx.Document(io.BytesIO(rendered("![A rash.](a.jpg)", "docx", a_jpg=pixels("JPEG", exif=exif))))
    assert word.inline_shapes[0].height == pytest.approx(2 * word.inline_shapes[0].width, rel=0.01)


@pytest.mark.parametrize(
    ("text", "others", "message"),
    [
        ("![A.](gone.png)", {}, "there is no file 'gone.png'"),
        ("![A.](../a.png)", {}, "outside the study's folder"),
        ("![A.](https://example.org/a.png)", {}, "is not a local file"),
        ("![A.](a.png)", {"a_png": "words"}, "not a PNG, JPEG or SVG"),
        ("![A.](a.png)", {"a_png": pixels()[:50]}, "is damaged"),
        ("![A.](a.png)", {"a_png": pixels() + bytes(10_000_000)}, "over the limit of 10,000,000 bytes"),
        ("![A.](a.svg)", {"a_svg": DRAWING.replace("<rect", '<image href="b.png"')}, "draws on another file"),
        ("![A.](a.svg)", {"a_svg": DRAWING.replace("<rect", "<script")}, "has a script"),
        ("![](a.png)", {"a_png": pixels()}, "has no caption"),
        ("- ![A.](a.png)", {"a_png": pixels()}, "cannot stand here"),
        (r"$\input{a}$", {}, r"\input is not known"),
        (r"$\frac{a}{b$", {}, "braces do not match"),
        (r"$\frac{a}$", {}, "not complete"),
        (r"$\begin{matrix}a\end{matrix}$", {}, r"it has \begin"),
        ("A.[^1]", {}, "has no text"),
        ("[^1]: Lost.", {}, "nothing points to"),
        ("{{ figure.nope }}", {}, "no figure is called"),
        ("[@a]", {}, "the study has no bibliography"),
        ("## Patients\n\nA.\n\n## Results\n\nB.", {}, "the section 'Patients' is not one"),
    ],
)
def test_a_fault_is_an_error_at_its_line_of_the_file(text, others, message):
    problem = fault(f"## Background\n\nFine.\n\n{text}\n", **others)
    assert (problem.file, problem.line, message in problem.message) == ("paper.md", 5, True)


def test_a_link_cannot_lead_out_of_the_folder():
    Path("../private.png").write_bytes(pixels())
    Path("a.png").symlink_to("../private.png")
    assert "outside the study's folder" in fault("![A.](a.png)").message


def test_a_paper_that_lacks_what_is_cited_says_so_and_the_worked_report_names_it_in_words():
    from papers.paper_support import analysis_of, subjects

    analysis = analysis_of(subjects(), text="See {{ table.results }} and {{ figure.subgroups }}.")
    with pytest.raises(studyreport.StudyError, match=r"this paper has no 'figure\.subgroups'"):
        studyreport.render(analysis, detail="summary")
    assert "and the paper's figure “subgroups”." in visible_text(studyreport.render(analysis))


def test_one_file_is_divided_by_its_headings():
    text = "# Own title\n## Abstract\n### Conclusion\nSo.\n## 1. Introduction\nWhy.\n"
    page = rendered(text + "### Aim\nIt.\n## Funding\nNo.\n## References")
    headings = [(level, visible_text(words)) for level, words in re.findall(r"<h(\d)[^>]*>(.*?)</h", page)]
    words = [(level, name.lstrip("0123456789 ")) for level, name in headings]
    assert words[:4] == [("1", "Own title"), ("2", "Abstract"), ("2", "Background"), ("3", "Aim")]
    assert words[-2:] == [("2", "Funding"), ("2", "References")]
    assert "Conclusions. So." in visible_text(page)


def test_a_section_may_be_a_file_whose_images_are_found_from_it():
    write("s.yaml", STUDY.replace("paper.md", "{discussion: parts/end.md, background: See README.md}"))
    write("parts/end.md", "# Discussion\n\n![A map.](my%20map.png)")
    Path("parts/my map.png").write_bytes(pixels())
    text = visible_text(studyreport.render(studyreport.analyze(studyreport.load("s.yaml")), detail="summary"))
    assert (text.count("Discussion"), "A map." in text, "See README.md" in text) == (1, True, True)


def test_a_formula_takes_live_results():
    assert "$RR = 1.61$" in rendered("$RR = {{ estimate }}$", "md")


def test_format_one_keeps_as_text_what_it_could_not_read(run):
    write("s.yaml", COHORT + "text: 'A ![map](gone.png) [@nobody] $\\odd$ [^1]'")
    done = run("build", "s.yaml")
    assert "there is no file 'gone.png'" in done.output
    assert "A map [@nobody] $\\odd$ [^1]" in visible_text(Path("reports/s.html").read_text("utf-8"))


def test_markup_in_a_caption_or_a_footnote_stays_text():
    page = rendered('![<b>x</b> "y"](a.png) A.[^1]\n\n[^1]: <script>z</script>', a_png=pixels())
    assert "<script>" not in page and "<b>x" not in page
