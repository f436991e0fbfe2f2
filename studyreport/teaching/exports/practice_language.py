"""The words and the patterns of `mark`, as data for the practice page's script."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from studyreport.teaching.answer import Answer, Value
from studyreport.teaching.exports.practice_patterns import for_javascript, replacement_for_javascript
from studyreport.teaching.marking import brackets, doubts, grammar, judging, tokens, typed, vocabulary
from studyreport.teaching.precision import TINY_P

_Row = TypeVar("_Row", bound=Hashable)

_PATTERNS = {
    "beforeAPower": vocabulary.BEFORE_A_POWER,
    "working": tokens.WORKING_AHEAD,
    "oddsRatio": tokens.ODDS_RATIO,
    "asInOdds": tokens.AS_IN_ODDS,
    "amount": tokens.AMOUNT,
    "one": grammar.ONE,
    "interval": grammar.INTERVAL,
    "afterItsEstimate": grammar.AFTER_ITS_ESTIMATE,
    "labelsFirst": grammar.LABELS_FIRST,
    "labelsLast": grammar.LABELS_LAST,
    "unlabelled": grammar.UNLABELLED,
    "saidTwice": grammar.SAID_TWICE,
    "betweenLimits": grammar.BETWEEN_LIMITS,
    "dashOrSign": typed.DASH_OR_SIGN,
    "fiveDigits": doubts.FIVE_DIGITS,
    "forOneUnit": doubts.FOR_ONE_UNIT,
    "mayBeFewer": doubts.MAY_BE_FEWER,
    "oneDash": doubts.ONE_DASH,
}
_KINDS = {
    "number": tokens.NUMBER,
    "unknown": tokens.UNKNOWN,
    "asked": vocabulary.ASKED,
    "rival": vocabulary.RIVAL,
    "label": vocabulary.LABEL,
    "context": vocabulary.CONTEXT,
    "heads": vocabulary.HEADS,
    "time": vocabulary.TIME,
    "multiplier": vocabulary.MULTIPLIER,
    "filler": vocabulary.FILLER,
    "names": tokens.NAMES,
    "ownNames": tokens.OWN_NAMES,
    "idleInAList": grammar.IDLE_IN_A_LIST,
}
_LIMITS = {
    "longest": typed.LONGEST,
    "forEachNumber": typed.FOR_EACH_NUMBER,
    "totalsWithin": grammar.TOTALS_WITHIN,
    "dayNumbers": doubts.DAY_NUMBERS,
    "sameWithin": judging.SAME_WITHIN,
    "mostDigits": judging.MOST_DIGITS,
    "tinyP": TINY_P,
}


class _Layout(NamedTuple):
    """What reading an answer needs to know, and its numbers do not change."""

    lexicon: int
    """Of the whole answer in one text."""
    box_lexicons: tuple[int, ...]
    labels: tuple[str, ...]
    facets: tuple[tuple[str, ...], ...]
    columns: int
    is_interval: bool
    has_limits: bool
    asks_odds_ratio: bool


def _place(table: dict[_Row, int], row: _Row) -> int:
    """A row that is new goes at the end."""
    return table.setdefault(row, len(table))


def _replacements(usual_of: Mapping[str, str]) -> list[tuple[str, str]]:
    return [(for_javascript(pattern), replacement_for_javascript(usual)) for pattern, usual in usual_of.items()]


def _notations(notations: Sequence[tokens.Notation]) -> list[str]:
    return [for_javascript(notation.pattern) for notation in notations]


class Language:
    """Each phrase, lexicon and layout is in its table once, however many parts and versions have it."""

    def __init__(self, answers: Iterable[Answer]) -> None:
        self._phrases: dict[tuple[str, vocabulary.Meaning], int] = {}
        self._lexicons: dict[tuple[int, ...], int] = {}
        self._layouts: dict[_Layout, int] = {}
        for answer in answers:
            if answer.values:
                _place(self._layouts, self._layout(answer))

    def _lexicon(self, answer: Answer, values: Sequence[Value]) -> int:
        words = typed.lexicon_for(answer, values)
        phrases = zip(words.phrases, words.meanings, strict=True)
        return _place(self._lexicons, tuple(_place(self._phrases, phrase) for phrase in phrases))

    def _layout(self, answer: Answer) -> _Layout:
        labels = tuple(value.label for value in answer.values)
        facets = tuple(map(vocabulary.facets_of, labels))
        return _Layout(
            lexicon=self._lexicon(answer, answer.values),
            box_lexicons=tuple(self._lexicon(answer, [value]) for value in answer.values),
            labels=labels,
            facets=facets,
            columns=answer.columns,
            is_interval=answer.is_interval,
            has_limits=grammar.has_limits(facets),
            asks_odds_ratio="odds_ratio" in vocabulary.quantities(answer.names),
        )

    def layout_of(self, answer: Answer) -> int:
        """Its place in the table of layouts."""
        return self._layouts[self._layout(answer)]

    def as_data(self) -> dict[str, object]:
        return {
            # An author's own script may read this one, which needs no flag.
            "working": tokens.WORKING,
            "levels": brackets.LEVELS,
            "usualLevels": brackets.USUAL_LEVELS,
            "limits": _LIMITS,
            "kinds": _KINDS,
            "signs": tokens.KINDS,
            "outOf": tokens.OUT_OF,
            "spellings": _replacements(vocabulary.PLAIN_SIGNS) + _replacements(tokens.SPELLINGS),
            "notations": _notations(tokens.NOTATIONS),
            "listNotations": _notations(tokens.LIST_NOTATIONS),
            "patterns": {name: for_javascript(pattern) for name, pattern in _PATTERNS.items()},
            "phrases": [(for_javascript(pattern), *meaning) for pattern, meaning in self._phrases],
            "lexicons": list(self._lexicons),
            "layouts": [layout._asdict() for layout in self._layouts],
        }
