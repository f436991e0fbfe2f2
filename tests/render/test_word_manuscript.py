"""A manuscript in Word: a journal's template, the page's options, and how tables are set."""

import io
import re
import zipfile

import docx
import pytest
from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from PIL import ImageFont

import studyreport
from papers.paper_support import analysis_of, subjects
from studyreport.render.archive import zipped
from studyreport.render.fonts import faces
from support import pdf_pages, write

ROWS = subjects().assign(ward=lambda rows: "Ward " + (rows.index % 50).astype(str), site=lambda rows: rows.index % 6)
WIDE = {"exposure": {"name": "site", "reference": 0}, "describe": [{"name": "weight", "summary": "median"}]}


def word(template=None, **keys):
    content = studyreport.render(analysis_of(ROWS, **keys), "docx", detail="summary", word_template=template)
    return docx.Document(io.BytesIO(content))


@pytest.fixture
def template(tmp_path):
    """As Word saves a .dotx: without lists, and with few styles."""
    document = docx.Document()
    document.styles["Normal"].font.name = "Arial"
    document.styles["Heading 1"].font.size = Pt(21)
    for name in ("Caption", "Quote", "List Bullet", "Subtitle"):
        document.styles[name].delete()
    document.sections[0].left_margin = Mm(40)
    document.sections[0].header.paragraphs[0].text = "Journal of Trials"
    document.add_paragraph("Type your text here")
    document.add_section()
    del document.part.rels[next(key for key, rel in document.part.rels.items() if rel.reltype.endswith("numbering"))]
    document.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"document.main", b"template.main")
    (tmp_path / "journal.dotx").write_bytes(zipped(parts))
    return tmp_path / "journal.dotx"


def test_a_template_gives_its_styles_margins_and_header_but_not_its_text(template):
    document = word(template, describe="age", text="1. One\n2. Two")
    section = document.sections[0]
    assert (round(section.left_margin.mm), section.header.paragraphs[0].text) == (40, "Journal of Trials")
    assert (document.styles["Normal"].font.name, document.styles["Heading 1"].font.size.pt) == ("Arial", 21)
    assert {"Heading 1", "Caption", "List Number"} <= {paragraph.style.name for paragraph in document.paragraphs}
    assert "Type your text here" not in [paragraph.text for paragraph in document.paragraphs]
    width = sum(column.width for column in document.tables[0].columns)
    assert width == pytest.approx(section.page_width - section.left_margin - section.right_margin, rel=0.01)


def test_a_change_to_the_template_is_seen_and_a_bad_one_is_an_error(run, template):
    write("s.yaml")
    build = ("build", "s.yaml", "-f", "docx", "--word-template", template)
    assert "wrote" in run(*build).output
    assert "up to date" in run(*build).output
    template.write_text("words")
    done = run(*build)
    assert (done.exit_code, "journal.dotx: this is not a Word document" in done.stderr) == (1, True)
    assert run("build", "s.yaml", "--word-template", template).exit_code == 2


def test_the_lines_can_be_double_spaced_and_numbered():
    plain, styled = word(), word(style={"spacing": "double", "line_numbers": True})
    assert [each.styles["Normal"].paragraph_format.line_spacing == 2 for each in (plain, styled)] == [False, True]
    assert [each.sections[0]._sectPr.find(qn("w:lnNumType")) is None for each in (plain, styled)] == [True, False]
    assert styled.styles["Table Text"].paragraph_format.line_spacing == 1


def test_a_pdf_numbers_its_lines_too():
    pdf = studyreport.render(analysis_of(ROWS, style={"line_numbers": True}), "pdf", detail="summary")
    assert set(map(str, range(1, 15))) <= set(pdf_pages(pdf)[0].split())


@pytest.mark.parametrize("keys", [{"adjust_for": "age"}, {"adjust_for": "age", "outcome": ["illness", "death"]}, WIDE])
def test_every_figure_has_room_on_one_line(keys):
    """Measured in Source Serif, which is no narrower than Times."""
    font = ImageFont.truetype(faces()[0].path, 100)
    cells = [cell for table in word(**keys).tables for row in table.rows for cell in row.cells[1:]]
    figures = [cell for cell in cells if re.match(r"−?\d.*\)$", cell.text)]
    assert figures
    for cell in figures:
        size = cell.paragraphs[0].style.font.size.pt
        assert font.getlength(cell.text) * size / 100 <= cell.width.pt - 6
        assert " " not in cell.text.partition("(")[2]


def test_a_wide_table_turns_its_own_page_and_stays_whole():
    document = word(**WIDE)
    assert [section.orientation for section in document.sections] == [
        WD_ORIENT.PORTRAIT,
        WD_ORIENT.LANDSCAPE,
        WD_ORIENT.PORTRAIT,
    ]
    assert len(document.tables[0].columns) == 9
    assert not any("Continued" in paragraph.text for paragraph in document.paragraphs)


def stays(table):
    return [bool(row.cells[0].paragraphs[0].paragraph_format.keep_with_next) for row in table.rows]


def test_a_short_table_keeps_to_its_caption_and_its_note():
    document = word(describe=["age", "town", "sex", "site"])
    assert all(stays(document.tables[0]))
    (caption,) = (each for each in document.paragraphs if each.text.startswith("Table 1."))
    assert caption.paragraph_format.keep_with_next


def test_a_long_table_may_break_and_repeats_its_header():
    table = word(describe=["ward"]).tables[0]
    assert stays(table).count(False) > 40
    assert [row._tr.trPr.find(qn("w:tblHeader")) is not None for row in table.rows[:3]] == [True, True, False]
