"""Looks over the values that a column held for any that may not mean what they were taken to."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from studyreport.data.figures import LARGEST_FRACTION, as_percent, figure_of
from studyreport.data.raw import Raw, label_of, number_of
from studyreport.labels import NO_WORDS, YES_WORDS, as_yaml, as_yaml_list, folded, tidy
from studyreport.study.doubts import Doubt, Held
from studyreport.study.rows.answers import parts_of, separator_of
from studyreport.study.rows.categories import Category
from studyreport.study.rows.coded import coded_values, stands_for_a_number
from studyreport.study.rows.columns import Column
from studyreport.study.rows.filters import Condition
from studyreport.study.rows.numerals import is_censored

_MOST_VALUES = 6
_MANY_ROWS = 30


def _of_column(key: str, column: Column, values: Iterable[str]) -> str:
    return f"data: {{{key}: {{{as_yaml(column.name)}: {as_yaml_list(values)}}}}}"


def doubts_in(variables: Sequence[Column], filters: Sequence[Column]) -> list[Doubt]:
    """`filters` only choose the rows, so a value that they leave out does no harm."""
    found: dict[tuple[str, int], Doubt] = {}
    for column in (*variables, *filters):
        own = [each for each in filters if isinstance(each, Condition) and each.index == column.index]
        doubts = [*_codes(column, own), *_several_answers(column), *_bounds(column)]
        doubts += [*_points(column), *_scale(column), *_swaps(column), *_dominant(column)]
        if column not in filters:
            doubts += _flag(column)
        for doubt in doubts:
            found.setdefault((doubt.kind, column.index), doubt)
    return list(found.values())


def _codes(column: Column, conditions: Sequence[Condition]) -> Iterator[Doubt]:
    found = [raw for raw in coded_values(column) if all(condition.holds(raw, 0) for condition in conditions)]
    amounts = [raw for raw in found if stands_for_a_number(column, raw)]
    held, written = _listed(column, [raw for raw in found if raw not in amounts])
    if held:
        setting = _of_column("missing", column, written)
        yield Doubt("possible_codes", column.name, held, setting, _of_column("real", column, written))
    held, written = _listed(column, amounts)
    if held:
        yield Doubt("coded_amount", column.name, held, "the amount in the file", _of_column("real", column, written))


def _listed(column: Column, values: Iterable[Raw]) -> tuple[tuple[Held, ...], list[str]]:
    """As the caution gives them, and as the study would write them."""
    sizes = Counter[tuple[str, str]]()
    for raw in values:
        sizes[_named(column, raw)] += column.sizes[raw]
    ranked = sorted(sizes, key=lambda names: (len(names[1]), names))
    held = tuple(Held(name, sizes[name, written]) for name, written in ranked)
    return held, [written for _, written in ranked]


def _named(column: Column, raw: Raw) -> tuple[str, str]:
    """What the caution calls a value, and how the study would write it."""
    calendar = column.calendar
    if calendar and (day := calendar.day_of(column.code(raw))):
        return day.isoformat(), day.isoformat()
    code = column.code(raw)
    return (f"{code} = {column.label(raw)}" if code in column.codes else code), code


def _flag(column: Column) -> Iterator[Doubt]:
    """A box that is saved as Y when it is ticked, and as nothing when it is not."""
    if column.is_measured or column.is_derived:
        return
    blanks = [raw for raw in column.values_met if column.is_missing_unasked(raw)]
    if not blanks:
        return
    known = sorted(column.known, key=str)
    noes = [raw for raw in known if folded(column.label(raw)) in NO_WORDS]
    ticks = [raw for raw in known if raw not in noes]
    words = {folded(column.label(raw)) for raw in ticks}
    is_yes = bool(words) and words <= YES_WORDS
    # Where most of the rest are blank, a few noes were typed in by someone more thorough.
    has_few_noes = sum(column.sizes[raw] for raw in blanks) > sum(column.sizes[raw] for raw in noes)
    is_flag = (is_yes and has_few_noes) if noes else (is_yes or len(words) == 1)
    if not (is_flag or (isinstance(column, Condition) and column.ticked and ticks)):
        return
    gaps = _codes_of(column, blanks)
    setting = _of_column("real", column, gaps)
    if isinstance(column, Category):
        yes = _one_or_more(_codes_of(column, ticks))
        no = _one_or_more([*_codes_of(column, noes), *gaps])
        setting = f"{{name: {as_yaml(column.name)}, levels: {{Yes: {yes}, No: {no}}}}}"
        if column.holds_counts:
            setting = "0 in those cells"
    tick = Held(column.label(ticks[0]))
    yield Doubt("blank_flag", column.name, (tick,), setting, _of_column("missing", column, gaps))


def _codes_of(column: Column, values: Iterable[Raw]) -> list[str]:
    codes = sorted(map(column.code, values), reverse=True)
    return sorted({folded(code): code for code in codes}.values())


def _one_or_more(values: Sequence[str]) -> str:
    return as_yaml(values[0]) if len(values) == 1 else as_yaml_list(values)


def _commonest(column: Column, fits: Callable[[str], object], most: int = 1) -> tuple[Held, ...]:
    texts = (raw for raw in column.values_met if isinstance(raw, str) and fits(raw))
    ranked = sorted(texts, key=lambda raw: (-column.sizes[raw], raw))
    return tuple(Held(tidy(raw), column.sizes[raw]) for raw in ranked[:most])


def _several_answers(column: Column) -> Iterator[Doubt]:
    if column.is_measured or column.calendar:
        return
    if isinstance(column, Condition):
        for item in column.exact_answers():
            if held := _commonest(column, partial(column.hides, answer=item)):
                setting = f"{as_yaml(column.name)}: {{has: {as_yaml(item)}}}"
                yield Doubt("several_answers", column.name, held, setting, _of_column("real", column, [held[0].text]))
    elif isinstance(column, Category) and not column.listed:
        alone = {folded(column.label(raw)) for raw in column.values_met}
        separator = separator_of([raw for raw in column.values_met if isinstance(raw, str)])

        def is_several(raw: str) -> bool:
            parts = parts_of(raw, separator)
            is_number = number_of(raw, True) is not None
            return len(parts) > 1 and not is_number and all(part in alone for part in parts) and not column.is_real(raw)

        if held := _commonest(column, is_several):
            answer = as_yaml(parts_of(min(filter(is_several, map(str, column.values_met))), separator)[0])
            setting = f"data: {{derive: {{ticked: {{{as_yaml(column.name)}: {{has: {answer}}}}}}}}}"
            yield Doubt("several_answers", column.name, held, setting, "its values under 'levels'")


def _bounds(column: Column) -> Iterator[Doubt]:
    if column.missing and (column.is_measured or column.holds_counts):
        held = _commonest(column, lambda raw: is_censored(raw) and column.is_missing(raw), _MOST_VALUES)
        if held:
            yield Doubt("bound_as_missing", column.name, held, "the list of 'missing' without it")


def _points(column: Column) -> Iterator[Doubt]:
    separator = column.numerals.notation.grouping
    if not (column.is_measured and separator) or column.numerals.mark:
        return
    figures = filter(None, (figure_of(raw) for raw in column.values_met if isinstance(raw, str)))
    texts = sorted(figure.digits for figure in figures if figure.is_either_way and separator in figure.digits)
    # Values that all lie between 1 and 2, as specific gravities do, are decimals.
    is_near_one = len(texts) == len(column.values_met - {None}) > 1 and all(
        text[:2] == f"1{separator}" for text in texts
    )
    if texts and not is_near_one:
        marks = ("comma", "point") if separator == "." else ("point", "comma")
        yield Doubt("thousands_points", column.name, (Held(texts[0]),), *(f"data: {{decimal: {m}}}" for m in marks))


def _scale(column: Column) -> Iterator[Doubt]:
    """A point that divides nobody, but would if it were a hundred times larger or smaller."""
    numerals = column.numerals
    if numerals.range is None or numerals.is_scaled or column.has_percent_points or column.calendar:
        return
    low, high = numerals.range
    factor = 100 if numerals.unit == "%" else 0.01
    could_be_shares = numerals.unit == "%" or (low >= 0 and high < LARGEST_FRACTION and not float(high).is_integer())
    points = [point for point in column.points if point]
    if could_be_shares and not any(low <= point <= high for point in points):
        for point in (point for point in points if low < point * factor <= high):
            meant = label_of(as_percent(point) if numerals.unit == "%" else point)
            yield Doubt("percent_scale", column.name, (Held(label_of(point)),), f"{meant}%")


def _swaps(column: Column) -> Iterator[Doubt]:
    calendar = column.calendar
    if calendar and calendar.swapped and not calendar.swaps_back:
        yield Doubt("swapped_dates", column.name, (Held(calendar.swapped),), "data: {dates: half-converted}")


def _dominant(column: Column) -> Iterator[Doubt]:
    """Rates take events to be independent, which one subject's many are not."""
    if not (isinstance(column, Category) and column.holds_counts) or column.sizes.total() < _MANY_ROWS:
        return
    known = (raw for raw in column.known if column.sizes[raw])
    counts = sorted(((column.numerals.number(raw) or 0, str(raw)) for raw in known), reverse=True)
    if len(counts) < 2:
        return
    most, raw = counts[0]
    second, _ = counts[1]
    total = sum(number * column.sizes[text] for number, text in counts)
    is_dominant = column.sizes[raw] == 1 and most >= 5 * max(second, 2) and 10 * most >= total
    if is_dominant and raw not in coded_values(column):
        code = column.code(raw)
        yield Doubt("dominant_row", column.name, (Held(code, 1),), _of_column("missing", column, [code]))
