"""Text as Word's runs, with its links, equations and footnotes."""

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.story import StoryPart
from docx.text.paragraph import Paragraph
from docx.text.run import Run

from studyreport.language.wording import Span, Text
from studyreport.render.word import omml

_SEPARATORS = "".join(
    f'<w:footnote w:type="{kind}" w:id="{number}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
    for number, kind in enumerate(("separator", "continuationSeparator"))
)


class Typist:
    def __init__(self, document: Document) -> None:
        self.document = document
        # Looking a style up by name costs a search of them all, so each is looked up once.
        self.style_ids = {(style.name or "").casefold(): style.style_id for style in document.styles}
        self._footnotes: StoryPart | None = None

    def styled(self, paragraph: Paragraph, style: str) -> Paragraph:
        paragraph._p.style = self.style_ids[style.casefold()]
        return paragraph

    def fill(self, paragraph: Paragraph, text: Text, bold: bool = False) -> None:
        for span in text:
            if "math" in span.styles:
                paragraph._p.append(parse_xml(omml.equation(span.row)))
            elif span.note:
                self._footnote(paragraph, span.note)
            else:
                self._words(paragraph, span, bold)

    def _words(self, paragraph: Paragraph, span: Span, bold: bool) -> None:
        words = span.text.replace(" ", "\u00a0") if "nobr" in span.styles else span.text
        run = paragraph.add_run(words.replace("\ufffe", "").replace("\uffff", ""))
        for style, attribute in (("i", "italic"), ("sub", "subscript"), ("sup", "superscript")):
            if style in span.styles:
                setattr(run.font, attribute, True)
        if bold or "b" in span.styles:
            run.bold = True
        if "code" in span.styles:
            run.font.name = "Consolas"
        if span.link:
            link = OxmlElement("w:hyperlink")
            run.underline = True
            link.set(qn("r:id"), paragraph.part.relate_to(span.link, RELATIONSHIP_TYPE.HYPERLINK, is_external=True))
            link.append(run._r)
            paragraph._p.append(link)

    def _footnotes_part(self) -> StoryPart:
        if self._footnotes is None:
            part = self.document.part
            assert part.package
            notes = parse_xml(f"<w:footnotes {nsdecls('w', 'r')}>{_SEPARATORS}</w:footnotes>")
            self._footnotes = StoryPart(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, notes, part.package)
            part.relate_to(self._footnotes, RELATIONSHIP_TYPE.FOOTNOTES)
        return self._footnotes

    def _footnote(self, paragraph: Paragraph, text: Text) -> None:
        part = self._footnotes_part()
        number = len(part.element)
        note = parse_xml(f'<w:footnote {nsdecls("w")} w:id="{number}"><w:p/></w:footnote>')
        part.element.append(note)
        body = self.styled(Paragraph(note[0], part), "Footnote Text")
        _mark(body.add_run(), "<w:footnoteRef {}/>")
        self.fill(body, (Span(" "), *text))
        _mark(paragraph.add_run(), f'<w:footnoteReference {{}} w:id="{number}"/>')


def _mark(run: Run, xml: str) -> None:
    run.font.superscript = True
    run._r.append(parse_xml(xml.format(nsdecls("w"))))
