"""The numberings of lists. A journal's template need not have any, so the document brings its own."""

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart

_BULLETS = "•–•–"
_FIGURES = ("decimal", "lowerLetter", "lowerRoman", "decimal")
_INDENT = 360
"""In twentieths of a point."""


def _level(depth: int, is_numbered: bool) -> str:
    form, text = (_FIGURES[depth], f"%{depth + 1}.") if is_numbered else ("bullet", _BULLETS[depth])
    return (
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:lvlText w:val="{text}"/>'
        f'<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{_INDENT * (depth + 1)}" w:hanging="{_INDENT}"/></w:pPr></w:lvl>'
    )


class Lists:
    def __init__(self, document: Document) -> None:
        part = document.part
        if not any(relation.reltype == RELATIONSHIP_TYPE.NUMBERING for relation in part.rels.values()):
            empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
            assert part.package
            own = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, part.package)
            part.relate_to(own, RELATIONSHIP_TYPE.NUMBERING)
        self.numberings = part.numbering_part.element
        self.bullets = int(self.numberings.add_num(self._kind(is_numbered=False)).numId)
        self._figures = self._kind(is_numbered=True)

    def _kind(self, is_numbered: bool) -> int:
        others = self.numberings.findall(qn("w:abstractNum"))
        number = 1 + max((int(each.get(qn("w:abstractNumId"))) for each in others), default=0)
        levels = "".join(_level(depth, is_numbered) for depth in range(len(_BULLETS)))
        kind = parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{number}">{levels}</w:abstractNum>')
        self.numberings.insert_element_before(kind, "w:num", "w:numIdMacAtCleanup")
        return number

    def numbered(self, start: int, depth: int) -> int:
        """The id of a list that starts afresh. With one id, every list would carry on from the last."""
        own = self.numberings.add_num(self._figures)
        own.add_lvlOverride(depth).add_startOverride(start)
        return int(own.numId)
