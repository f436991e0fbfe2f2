"""Which of a part's answers are fields of a Moodle cloze question. The export and the reading of its report agree."""

import math

from studyreport.teaching.answer import Choices, Value
from studyreport.teaching.solved import Part


def cloze_fields(part: Part) -> list[Choices | Value]:
    """A written answer has none. Nor has a part without points, or a number that Moodle cannot hold, such as ∞."""
    if not part.question.points:
        return []
    if part.answer.choices:
        return [part.answer.choices]
    return [value for value in part.answer.values if math.isfinite(value.number)]
