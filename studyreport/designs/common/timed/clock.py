"""The unit of person-time, and the amount of it that rates are quoted for."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from studyreport.designs.common.timed.headings import time_unit
from studyreport.language.wording import Message
from studyreport.study.settings import Settings
from studyreport.study.values import read_count
from studyreport.study.variables import text_of


class Clock(NamedTuple):
    unit: str
    per: int | None = None
    """What the study states."""

    def base(self, rates: Iterable[Fraction]) -> int:
        """Unless it is stated, enough for the lowest of these rates to be 1 or more."""
        lowest = min(filter(None, rates), default=Fraction(1))
        return self.per or next((10**power for power in range(2, 9) if lowest * 10**power >= 1), 10**9)

    def phrases(self, base: int) -> dict[str, object]:
        one = self.unit[:-1] if re.fullmatch(r"\w+[- ]\w+s", self.unit) else "unit of time"
        amount = f"{base:,} {self.unit}" if base > 1 else one
        return {
            "one_time": amount if self.per else one,
            "time_unit": self.unit.removeprefix("units of "),
            "time_units": self.unit,
            "base": base,
            "states_per": bool(self.per),
            "per": Message("rates.per", base=base, unit=self.unit, amount=amount),
        }


def read_per(settings: Settings) -> int | None:
    if (node := settings.get("per")) and re.search("[a-z]{2}", text_of(node), re.IGNORECASE):
        settings.faults.add(node, "'per' is a number alone", "Write per: 1000, and the unit under 'time_unit'.")
        return None
    per = read_count(node, settings.faults) if node else None
    if node and per == 0:
        settings.faults.add(node, "'per' cannot be 0", "Write an amount such as 1000 or 100000.")
    return per or None


def read_clock(settings: Settings, default: str = "units of person-time") -> Clock | None:
    per = read_per(settings)
    unit = time_unit(settings)
    return None if unit is None else Clock(unit or default, per)


def rounded_time(time: Fraction) -> Fraction:
    """As a problem would give it: whole, or to four digits."""
    unit = Fraction(10) ** min(0, math.floor(math.log10(time)) - 3)
    return round(time / unit) * unit
