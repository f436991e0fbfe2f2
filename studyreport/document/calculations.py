"""Sets a result's working as blocks: runs of aligned lines, and tables of terms."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from studyreport.document.blocks import Calculation, Cell, Formula, Line
from studyreport.document.writer import Words, Writer, cell
from studyreport.language.wording import Message
from studyreport.working.expression import Expression, Quantity
from studyreport.working.layout import Piece, Row, layout, notation, number, width
from studyreport.working.numbers import SMALLEST_P, plain, rounded
from studyreport.working.steps import OBSERVED, Definition, Item, Step, Terms
from studyreport.working.text import formula_text, notation_text

MOST_ROWS = 60
_MOST_ROWS_SPELLED = 24
_MOST_DIGITS_SPELLED = 76
_WIDEST_NAME = 40
"""In digits. A step without a name is headed by its formula, unless that would leave no room for the rest."""


def write_working(writer: Writer, items: Sequence[Item]) -> None:
    if not writer.worked:
        return
    for is_table, run in groupby(items, key=lambda item: isinstance(item, Terms)):
        if is_table:
            for terms in run:
                assert isinstance(terms, Terms)
                write_terms(writer, terms)
        else:
            _write_lines(writer, (item for item in run if not isinstance(item, Terms)))


def _write_lines(writer: Writer, items: Iterable[Step | Definition]) -> None:
    if lines := tuple(map(line_of, items)):
        writer.blocks.append(Calculation(lines))


def line_of(item: Step | Definition) -> Line:
    if isinstance(item, Definition):
        row, text = _form(item.formula)
        return Line(item.label, notation(item.name), (row,), f"{notation_text(item.name)} = {text}", has_result=False)
    source = item.source
    name = _form(item.result.name)
    forms = [_form(source)] if source and not item.solved else []
    if item.operands and not isinstance(source, str):
        forms.append((layout(source, item.operands), formula_text(source, item.operands)))
    result = number(item.shown)
    # Neither "ln RR = ln(RR)" nor "5 = 5" says anything.
    forms = [form for form in forms if form[0] != result and form[1].replace("(", " ").rstrip(")") != name[1]]
    if not item.result.name and forms and width(forms[0][0]) <= _WIDEST_NAME:
        name = forms.pop(0)
    relation = "<" if item.result.value == SMALLEST_P else "="
    remark = _form(source if item.solved else "")
    spoken = f"{' = '.join(text for _, text in (name, *forms))} {relation} {plain(item.shown)}, {remark[1]}"
    rows = (*(row for row, _ in forms), result)
    return Line(item.label, name[0], rows, spoken.removesuffix(", "), relation=relation, remark=remark[0])


def _form(source: Expression | str) -> tuple[Row, str]:
    """A formula in symbols, as it is set and as plain text."""
    if isinstance(source, str):
        return notation(source), notation_text(source)
    return layout(source), formula_text(source)


def write_terms(writer: Writer, terms: Terms) -> None:
    """A short table shows each cell's arithmetic. A long or wide one shows values, and one row is worked below it."""
    steps = [entry for entry in terms.rows[terms.example] if isinstance(entry, Step)]
    spelled = writer.worked and terms.spelled and len(terms.rows) <= _MOST_ROWS_SPELLED
    spelled = spelled and all(sum(map(_width, row)) <= _MOST_DIGITS_SPELLED for row in terms.rows)
    head = [cell(terms.heading), *(_column_head(entry, spelled) for entry in terms.rows[terms.example])]
    shown = zip(terms.labels[:MOST_ROWS], terms.rows, strict=False)
    body = [[cell(label), *(_value(entry, spelled) for entry in row)] for label, row in shown]
    align = "l" + "".join("c" if spelled and isinstance(entry, Step) else "r" for entry in terms.rows[0])
    if terms.marks:
        head = [*head, writer.label(f"marks_{terms.caption}")]
        align = align + "l"
        body = [[*row, cell(mark)] for row, mark in zip(body, terms.marks, strict=False)]
    if not terms.heading:
        head = head[1:]
        body = [row[1:] for row in body]
        align = align[1:]
    note = cut_note(MOST_ROWS, len(terms.rows))
    stressed = [index for index, mark in enumerate(terms.marks) if mark == OBSERVED]
    writer.table(f"working.{terms.caption}", [head], body, align, note=note, stressed=stressed)
    if steps and writer.worked and not spelled:
        writer.say(Message("working.example", label=terms.labels[terms.example]), role="introduction")
        _write_lines(writer, steps)


def _width(entry: Step | Quantity) -> float:
    content = _value(entry, spelled=True).content
    return width(content.row) if isinstance(content, Formula) else 0


def _column_head(entry: Step | Quantity, spelled: bool) -> Cell:
    if isinstance(entry, Step) and entry.result.name and not spelled:
        entry = entry.result
    if isinstance(entry, Quantity):
        return Cell(Formula(notation(entry.name), notation_text(entry.name)))
    line = line_of(Definition(entry.label, entry.result.name, entry.source))
    return Cell(Formula(_equation(line.name, line.forms[0]), line.spoken.removeprefix(" = ")))


def _equation(left: Row, right: Row) -> Row:
    return (*left, Piece("operator", "="), *right) if left else right


def _value(entry: Step | Quantity, spelled: bool) -> Cell:
    quantity = entry.result if isinstance(entry, Step) else entry
    shown = rounded(quantity.value, quantity.style)
    if quantity.value == SMALLEST_P:
        return Cell(Formula((Piece("word", "< "), *number(shown)), f"< {plain(shown)}"))
    if spelled and isinstance(entry, Step) and entry.operands and not isinstance(entry.source, str):
        spoken = f"{formula_text(entry.source, entry.operands)} = {plain(shown)}"
        return Cell(Formula(_equation(layout(entry.source, entry.operands), number(shown)), spoken))
    return Cell(Formula(number(shown), plain(shown)))


def cut_note(shown: int, rows: int) -> Words:
    return Message("working.cut", shown=shown, rows=rows) if shown < rows else ""
