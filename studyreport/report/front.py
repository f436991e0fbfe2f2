"""A manuscript's title page: its authors with their affiliations, whom to write to, keywords and counts."""

from collections.abc import Sequence

from studyreport.document.blocks import Block, Bullets, Heading, PageBreak, Paragraph
from studyreport.document.writer import Writer
from studyreport.language.wording import Message, Span, Text, plain_text
from studyreport.study.manuscript import Author
from studyreport.study.whole import Study

_RAISED = frozenset(["sup"])


def _words_in(block: Block) -> int:
    """As journals count them: not those of tables, captions, footnotes or citations."""
    texts: Sequence[Text] = ()
    if isinstance(block, Heading | Paragraph):
        texts = [block.text]
    elif isinstance(block, Bullets):
        texts = block.items
    own = map(plain_text, texts)
    words = sum(any(map(str.isalnum, word)) for text in own for word in text.split())
    inner = (each for lists in block.inner for each in lists) if isinstance(block, Bullets) else ()
    return words + sum(map(_words_in, inner))


def words_in(blocks: Sequence[Block]) -> int:
    return sum(map(_words_in, blocks))


def _names(authors: Sequence[Author], places: Sequence[str]) -> Text:
    spans = []
    for index, author in enumerate(authors):
        numbers = sorted({places.index(place) + 1 for place in author.affiliations}) if _are_numbered(authors) else []
        marks = ",".join([*map(str, numbers), *(["*"] if author.is_corresponding else [])])
        spans += [Span(f", {author.name}" if index else author.name), *([Span(marks, _RAISED)] if marks else [])]
    return tuple(spans)


def _are_numbered(authors: Sequence[Author]) -> bool:
    """Unless all have the one affiliation."""
    return len({author.affiliations for author in authors}) > 1 or len(authors[0].affiliations) > 1


def title_page(writer: Writer, study: Study, abstract: int, body: int) -> list[Block]:
    """`abstract` and `body` are their numbers of words."""
    prose = writer.prose
    authors = study.manuscript.authors
    places = list(dict.fromkeys(place for author in authors for place in author.affiliations))
    blocks: list[Block] = [Paragraph(_names(authors, places), "authors")] if authors else []
    for number, place in enumerate(places, 1):
        mark = (Span(str(number), _RAISED), Span(" ")) if _are_numbered(authors) else ()
        blocks.append(Paragraph((*mark, Span(place)), "affiliation"))
    said = [
        Message("front.corresponding", contact=", ".join(filter(None, [each.name, each.address, each.email])))
        for each in authors
        if each.is_corresponding
    ]
    if study.manuscript.keywords:
        said.append(Message("front.keywords", keywords=study.manuscript.keywords))
    said.append(Message("front.words", abstract=abstract, body=body))
    said.append(Message("front.floats", tables=writer.next_table - 1, figures=writer.next_figure - 1))
    if study.date:
        said.append(Message("front.date", date=study.date))
    return [*blocks, *(Paragraph(prose.text(message), "front") for message in said), PageBreak()]
