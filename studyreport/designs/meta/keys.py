"""A meta-analysis's part of the JSON Schemas."""

from studyreport.designs.common.shape import Keys, Schema, key, using

_LABEL = {"$ref": "#/definitions/label"}


def _of_groups(description: str) -> Schema:
    words = f"{description} For two groups, a list in the order of the exposure's levels, or level → column."
    return key(["string", "number", "array", "object"], words, items=_LABEL, additionalProperties=_LABEL)


_COLUMNS = {
    "label": using("label", "The column of the studies' names."),
    "events": _of_groups("The column of those who had the event."),
    "n": _of_groups("The column of all the subjects."),
    "mean": _of_groups("The column of means."),
    "sd": _of_groups("The column of standard deviations."),
    "estimate": using("label", "The column of published estimates. 'measure' says what they are."),
    "lower": using("label", "The column of the lower limits of their 95% intervals."),
    "upper": using("label", "The column of the upper limits."),
}
_STUDIES = key(
    "object",
    "Meta-analysis: the columns of a sheet with a row for each study.",
    properties=_COLUMNS,
    additionalProperties=False,
    mend="Name the columns, as in studies: {label: study, events: [e1, e0], n: [n1, n0]}",
)
_MODERATOR = key(
    ["string", "number", "object"],
    "A column of numbers.",
    properties={name: using("label", f"Its {name}.") for name in ("name", "column", "unit")},
    additionalProperties=False,
    mend="Give a name, or {name: Latitude, column: lat, unit: degrees}",
)
_MODERATORS = {
    "description": "With a sheet of studies, the numbers to regress their estimates on, each by itself.",
    "if": {"type": "array"},
    "then": {"items": _MODERATOR},
    "else": _MODERATOR,
}
_ENTRIES = {
    "moderators": "For each, its name, unit, number of studies, slope, test and the tau2 that is left.",
    "leave_one_out": "For each study, its label, and the estimate, lower, upper and tau2 of all the others.",
}
_RESULTS = {
    "tau2": using("number", "The variance of the true effects between studies."),
    "i2": using("number", "The fraction of the studies' variation that is beyond chance."),
    "prediction_lower": using("number", "The lower limit for the true effect in a new study."),
    "prediction_upper": using("number", "The upper limit for it."),
    "weights": key("array", "Each study's random-effects weight, as a share; 0 if left out.", items={"type": "number"}),
}
KEYS = Keys(
    study={"moderators": _MODERATORS},
    data_file={"studies": _STUDIES},
    table_result={name: key("array", text, items={"type": "object"}) for name, text in _ENTRIES.items()},
    method_result=_RESULTS,
)
