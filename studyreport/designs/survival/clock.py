"""`time_unit`, `report_in` and `at`: what the times are measured in, and where the curves are read."""

from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from studyreport.designs.common.numeric import read_number
from studyreport.document import amounts
from studyreport.errors import quote
from studyreport.labels import folded
from studyreport.study.nodes import describe
from studyreport.study.settings import Settings
from studyreport.working.numbers import AS_GIVEN

DAYS_IN = {
    "hours": Fraction(1, 24),
    "days": Fraction(1),
    "weeks": Fraction(7),
    "months": Fraction(1461, 48),
    "years": Fraction(1461, 4),
}
"""A year is 365.25 days, and a month a twelfth of that."""
KEYS_OF_TIME = ("time_unit", "report_in", "at")


class Clock(NamedTuple):
    unit: str
    """That of the report. It may be empty."""
    recorded_in: str = ""
    """That of the data, if it is another."""
    at: tuple[float, ...] = ()
    """As the study gives them."""

    @property
    def divisor(self) -> float:
        """How many of the data's units make one of the report's."""
        return float(DAYS_IN[self.unit] / DAYS_IN[self.recorded_in]) if self.recorded_in else 1

    def in_words(self, time: float) -> Markup:
        number = amounts.number(time, AS_GIVEN)
        if not self.unit:
            return Markup("time {}").format(number)
        is_one = time == 1 and self.unit in DAYS_IN
        return number + amounts.after_number(self.unit.removesuffix("s") if is_one else self.unit)


def _known(unit: str) -> str:
    """Our own name for a unit of the calendar; any other as it is."""
    plural = folded(unit).removesuffix("s") + "s"
    return plural if plural in DAYS_IN else unit


def _landmarks(settings: Settings) -> tuple[float, ...]:
    times = set()
    for node in settings.listed("at"):
        time = read_number(node, settings.faults, "a time")
        if time is not None and time <= 0:
            settings.faults.add(node, f"a time of 'at' must be above 0, not {describe(node)}", "Correct it.")
        times.add(float(time or 0))
    return tuple(sorted(times))


def read_clock(settings: Settings, from_dates: bool = False) -> Clock | None:
    """Two dates give days, so with them `time_unit` can only mean the unit to report in."""
    faults = settings.faults
    before = len(faults)
    stated = _known(settings.text("time_unit"))
    recorded = "days" if from_dates else stated
    shown = _known(settings.text("report_in")) or stated or recorded
    if shown != recorded and not {shown, recorded} <= DAYS_IN.keys():
        key = "report_in" if "report_in" in settings else "time_unit"
        message = f"times in {quote(recorded)} cannot be given in {quote(shown)}"
        mend = f"Write 'time_unit' as one of: {', '.join(DAYS_IN)}."
        faults.add(settings.key(key), message if recorded else "'report_in' needs the data's own 'time_unit'", mend)
    clock = Clock(shown, recorded if recorded != shown else "", _landmarks(settings))
    return clock if len(faults) == before else None
