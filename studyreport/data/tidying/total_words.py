"""The words that label a row of totals."""

import re
from enum import Enum
from functools import lru_cache

_OTHER_SCRIPTS = ("итог", "всего", "σύνολο", *re.findall(r"\w+", "合计 合計 总计 總計 総計 小计 小計 합계 총계 소계"))
_TOTAL = (
    r"((sub|grand|sous|row|column|overall)[- ]?)?tot(al[est]?|aal|aux)( g[eé]n[eé]rale?| geral| complessivo)?"
    r"|(ins)?gesamt(summe|ergebnis)?|(zwischen)?summe|sums?|somme|razem|celkem|toplam|yhteensä|összesen"
    rf"|({'|'.join(_OTHER_SCRIPTS)})о?"
)
_MEAN = "mean|average|avg|mittelwert|durchschnitt|moyenne|m[eé]dia|promedio"
_ALL = r"all|overall|tot|summ?a|somm?a"
_STATISTIC = (
    rf"{_MEAN}|{_ALL}|m[eé]diane?|sd|std\.? ?(dev\w*)?|standard deviation|min|max|m(in|ax)imum|count|n"
    r"|%|percent(age)?"
)
_AFTERWARDS = r"[\s:.*=]*(\(.*\)|n ?= ?\d+|(?<=[:=] )[\d.,]+)?[\s:]*"
_WHOLE = re.compile(rf"\W*({_TOTAL})( (of )?(all|n|count|number|patients|subjects|participants|cases))*{_AFTERWARDS}")
_PART = re.compile(
    rf"({_TOTAL}|{_MEAN}|all)[\s:,-]+(for |of )?(?P<after>.+)|(?P<before>.+?)[\s,-]+({_TOTAL}|{_MEAN}):?"
)
_ALONE = re.compile(rf"({_STATISTIC}){_AFTERWARDS}")
STEMS = (
    *("tot", "sum", "som", "all", "gesamt", "razem", "celkem", "toplam", "yhteens", "sszesen", *_OTHER_SCRIPTS),
    *("mean", "average", "mittelwert", "durchschnitt", "moyenne"),
)
"""A total among the subjects is labelled with one of these. Other labels count only at the foot of a table."""


class Label(Enum):
    TOTAL = "a word for a total or a mean, and nothing more"
    PHRASE = "North total; but also Total hip replacement"
    STATISTIC = "All, Average or Max, which are as often values and names"


@lru_cache(maxsize=4096)
def total_label(cell: str) -> Label | None:
    text = " ".join(cell.lower().split())
    if len(text) > 60 or cell.strip() == "ALL":  # In capitals it is a leukaemia.
        return None
    if _WHOLE.fullmatch(text):
        return Label.TOTAL
    if re.fullmatch(rf"(mean|m[eé]diane?|mittelwert|std\.? ?dev\w*|standard deviation){_AFTERWARDS}", text):
        return Label.TOTAL
    if _ALONE.fullmatch(text):
        return Label.STATISTIC
    return Label.PHRASE if _PART.fullmatch(text) else None


def group_in(phrase: str) -> str:
    """The North of North total."""
    parts = _PART.fullmatch(" ".join(phrase.lower().split()))
    return (parts["after"] or parts["before"]) if parts else ""


def names_a_mean(label: str) -> bool:
    return bool(re.search(rf"\b({_MEAN})\b", label.lower()))


def names_a_sum(label: str) -> bool:
    return bool(re.search(rf"\b({_TOTAL}|{_ALL})\b", label.lower()))
