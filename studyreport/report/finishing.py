"""Settles what depends on the whole document: citations, the numbers of tables and figures, and footnotes' marks."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, product
from string import ascii_lowercase

from studyreport.document.blocks import Block, Bullets, Figure, Image, PageBreak, Tabular
from studyreport.document.rewriting import Change, rewritten
from studyreport.document.writer import Writer
from studyreport.errors import StudyError, quote, suggest
from studyreport.language.wording import CITATION, PLACE, Span, Text, plain_text
from studyreport.study.text.markup import Cited, cited_in
from studyreport.study.whole import Study

_THE_REST = "*"
"""As a citation, it stands for the sources of the methods that no other names."""


def _apply(writer: Writer, change: Change) -> None:
    def deeply(text: Text) -> Text:
        return change(tuple(span._replace(note=change(span.note)) if span.note else span for span in text))

    writer.blocks[:] = [rewritten(block, deeply) for block in writer.blocks]


def _spans(writer: Writer) -> list[Span]:
    """In the order of reading, a footnote where its mark stands."""
    found: list[Span] = []

    def gather(text: Text) -> Text:
        found.extend(each for span in text for each in (span, *span.note))
        return text

    for block in writer.blocks:
        rewritten(block, gather)
    return found


def settle_places(writer: Writer, study: Study, is_paper: bool) -> None:
    """The worked report is arranged in another way, so there a table of the paper's may be named in words."""
    mentions = study.writing.mentions
    absent = [name for name in mentions if name not in writer.places]
    if absent and is_paper:
        mends = {name: suggest(name, writer.places, "names") if writer.places else "Remove it." for name in absent}
        problems = (replace(mentions[n], message=f"this paper has no {quote(n)}", mend=mends[n]) for n in absent)
        raise StudyError(list(problems))

    def named(span: Span) -> Span:
        kind, _, name = span.text.partition(".")
        number = writer.places.get(span.text)
        words = writer.prose.plain(
            "labels.place" if number else "labels.place_in_words", kind=kind, number=number, name=name
        )
        return Span(words, span.styles - {PLACE}, span.link)

    if mentions:
        _apply(writer, lambda text: tuple(named(span) if PLACE in span.styles else span for span in text))


def _letters() -> Iterator[str]:
    return ("".join(letters) for size in count(1) for letters in product(ascii_lowercase, repeat=size))


def letter_footnotes(writer: Writer, study: Study) -> tuple[Span, ...]:
    """Letters, since numbers are taken for citations."""
    letters = _letters()
    notes: list[Span] = []

    def lettered(span: Span) -> Span:
        notes.append(span._replace(text=next(letters)))
        return notes[-1]

    if any("[^" in source for _, source in study.passages):
        _apply(writer, lambda text: tuple(lettered(span) if span.note else span for span in text))
    return tuple(notes)


def _attached(before: list[Span], mark: Text) -> list[Span]:
    """A raised number clings to its word. A bracket keeps a space, at which no line may break."""
    if not before or before[-1].is_pending or before[-1].note or before[-1].formula:
        return [*before, *mark]
    last = before[-1]
    words = last.text.rstrip(" ")
    is_raised = bool(mark) and "sup" in mark[0].styles
    is_spaced = bool(mark) and not is_raised and words != last.text
    gap = " " if plain_text(mark)[1:2].isalpha() else "\u00a0"
    return [*before[:-1], last._replace(text=words + (gap if is_spaced else "")), *mark]


def _numbered(writer: Writer, study: Study) -> tuple[Text, ...]:
    from studyreport.report.citing import cite_all
    from studyreport.report.sources import identity, source_of

    written = [span.text for span in _spans(writer) if CITATION in span.styles]
    ours = {f"{_THE_REST}{key}": key for key in writer.citations}
    keys = {each.key for text in written for each in _cited(text)} | ours.keys()
    own = study.writing.sources
    sources = {key: own.get(key) or source_of(writer.prose, key.removeprefix(_THE_REST)) for key in keys}
    # The author's entry for a work stands in for ours.
    by_work = {identity(sources[key]): key for key in sorted(keys, key=lambda key: (key in own, key))}

    def once(cited: list[Cited]) -> list[Cited]:
        return list(dict.fromkeys(each._replace(key=by_work[identity(sources[each.key])]) for each in cited))

    citations = {text: once(_cited(text)) for text in written}
    named = {each.key for text, cited in citations.items() if text.startswith(_THE_REST) for each in cited}
    rest = [each for each in once(list(map(Cited, ours))) if each.key not in named]
    citations[_THE_REST] = rest
    elsewhere = writer.prose.text("paper.further_sources")
    cited = {text: each for text, each in citations.items() if each}
    ordered = {each.key: sources[each.key] for some in cited.values() for each in some}
    found = cite_all(study.writing.style, ordered, list(cited.values())) if ordered else None
    marks = dict(zip(cited, found.marks, strict=True)) if found else {}

    def change(text: Text) -> Text:
        done: list[Span] = []
        for span in text:
            if CITATION not in span.styles:
                done.append(span)
            elif span.text == _THE_REST and rest:
                done = [*_attached([*done, *elsewhere, Span(" ")], marks[span.text]), Span(".")]
            else:
                done = _attached(done, marks.get(span.text, ()))
        return tuple(done)

    _apply(writer, lambda text: change(text) if any(CITATION in span.styles for span in text) else text)
    return tuple(found.references) if found else ()


def _cited(text: str) -> list[Cited]:
    """Our own keys start with a star, so that none is taken for the author's."""
    if text.startswith(_THE_REST):
        return [Cited(f"{_THE_REST}{key}") for key in text[1:].split()]
    return cited_in(text)


def write_references(writer: Writer, study: Study) -> None:
    if writer.prose.voice.cites:
        references = _numbered(writer, study)
    else:
        references = tuple(sorted((writer.prose.text(f"references.{key}") for key in writer.citations), key=plain_text))
    if references:
        writer.heading(1, "headings.references", numbered=False)
        writer.blocks.append(Bullets(references, "references"))


def move_floats(writer: Writer) -> None:
    """After the references, each on a page of its own: the tables, and then the figures."""
    tables: list[Block] = [block for block in writer.blocks if isinstance(block, Tabular) and block.caption]
    figures: list[Block] = [block for block in writer.blocks if isinstance(block, Figure | Image)]
    moved = set(map(id, (*tables, *figures)))
    writer.blocks[:] = [block for block in writer.blocks if id(block) not in moved]
    for block in (*tables, *figures):
        writer.blocks += [PageBreak(), block]
