"""The schema of a problem set."""

from study_schema import study_schema
from studyreport.designs.common.shape import Schema, word
from studyreport.teaching import limits
from studyreport.teaching.questions import formulas


def _text(description: str) -> Schema:
    mend = "Write it as text, in quotes if it holds a colon or starts with a brace."
    return {
        "description": description,
        "type": ["string", "number", "boolean"],
        "maxLength": 20_000,
        "errorMessage": mend,
    }


def _number(description: str, kind: str, least: float, most: float) -> Schema:
    mend = f"Write a {'whole ' * (kind == 'integer')}number from {least:,} to {most:,}."
    return {"description": description, "type": kind, "minimum": least, "maximum": most, "errorMessage": mend}


def _share(description: str) -> Schema:
    return {"description": description, "type": ["number", "string"], "errorMessage": "Write it as 20% or 0.2."}


def _levels(description: str) -> Schema:
    return {"description": description, "type": ["string", "number", "boolean", "array", "object"]}


def _or_several(one: Schema, most: int) -> Schema:
    return one | {"type": [*one["type"], "array"], "items": one, "minItems": 1, "maxItems": most}


def _draw() -> Schema:
    amount = {"type": ["number", "string"], "errorMessage": "Write a number, such as 120, 0.5 or 5%."}
    formula = _text("Arithmetic on the names before it.") | {"maxLength": formulas.LONGEST}
    return {
        "description": "Values of your own for each version, by name. The texts and the formulas can use them.",
        "type": "object",
        "maxProperties": limits.DRAWN_NAMES,
        "errorMessage": f"Give up to {limits.DRAWN_NAMES} names, as in draw: {{mu: {{from: 110, to: 130, step: 5}}}}",
        "additionalProperties": {
            "type": ["object", "string", "number"],
            "maxLength": formulas.LONGEST,
            "mend": "Write {from: 110, to: 130, step: 5}, {one_of: [10, 15]}, or a formula.",
            "additionalProperties": False,
            "properties": {
                "from": amount | {"description": "The least value."},
                "to": amount | {"description": "The most."},
                "step": amount | {"description": "The gap between values; a unit in the ends' last place if absent."},
                "one_of": {
                    "description": "The numbers or the words to draw from.",
                    "type": "array",
                    "items": _text("One value."),
                    "minItems": 1,
                    "errorMessage": "List them, as in one_of: [10, 12, 15]",
                },
                "formula": formula,
                "decimals": _number("The decimal places that a formula's value is rounded to.", "integer", 0, 12),
            },
        },
    }


_PRECISION = {
    "decimals": _number("The decimal places to ask for.", "integer", 0, 12),
    "significant": _number("The significant digits to ask for; 3 if neither is given.", "integer", 1, 12),
}


def _ask() -> Schema:
    return {
        "type": ["string", "object"],
        "mend": ("Write a name such as risk_ratio, or {ask: risk_ratio, points: 2}, or {question: ..., answer: ...}"),
        "additionalProperties": False,
        "properties": {
            "ask": _text("What to ask: a topic such as decision, or a method such as risk_ratio.interval."),
            "question": _text("Your own wording; with 'answer' and without 'ask', your own question."),
            "answer": _or_several(
                _text("The answer to your own question. A number is marked as one. A list of choices is ticked."),
                limits.CHOICES,
            ),
            "formula": _text("In place of 'answer': arithmetic on numbers and names.")
            | {"maxLength": formulas.LONGEST},
            "choices": {
                "description": "The options of your own question, of which 'answer' is one. They are shuffled.",
                "type": "array",
                "items": _text("One option."),
                "minItems": 2,
                "maxItems": limits.CHOICES,
                "errorMessage": "List them, as in choices: [Cohort, Case-control, Trial]",
            },
            "explanation": _text("Markdown that follows the answer in the key and on the practice page."),
            "of": _levels("What a probability is of; or the result that an interpretation or a meaning is of."),
            "either": _levels("In place of 'of': levels of which one is enough."),
            "given": _levels("What a probability is conditional on."),
            **_PRECISION,
            "tolerance": _number("How far from a numeric answer is still right.", "number", 0, 10**12),
            "points": _number("What it is worth; 1 if absent.", "number", 0, 1000),
            "lines": _number("Room to write on the worksheet.", "integer", 0, 40),
        },
    }


def _problem() -> Schema:
    size = _number("A total.", "integer", 2, limits.VARIED_TOTAL)
    n = {**size, "description": "The total, or its range as [least, most]. The study's own if absent."}
    return {
        "type": "object",
        "mend": "Give each problem as keys and values, starting with '- study: ...'",
        "additionalProperties": False,
        "properties": {
            "study": {
                "description": "The path of a study file from this one, or the study itself.",
                "if": {"type": "string"},
                "else": {"$ref": "#/definitions/study"},
            },
            "table": _text("The id of the table to use, if the study has several."),
            "title": _text("The problem's heading; the table's title if absent."),
            "prompt": _text("The scenario, in Markdown. {{ n }} puts in this version's total, and {{ a }} a cell."),
            "show": word("A story hides the table, so that the prompt must give its numbers.", "table", "story"),
            "practice": {
                "description": "False keeps it off the practice page. True puts it there even with no new numbers.",
                "type": "boolean",
                "errorMessage": "Write true or false.",
            },
            **_PRECISION,
            "ask": {
                "description": "The questions, in order. Without it, the design gives a list.",
                "if": {"type": "array"},
                "then": {"items": {"$ref": "#/definitions/ask"}, "minItems": 1, "maxItems": limits.QUESTIONS},
                "else": {"$ref": "#/definitions/ask"},
            },
            "draw": _draw(),
            "where": _or_several(
                _text("What a draw must meet, such as cut > mu; or a list of such.") | {"maxLength": formulas.LONGEST},
                limits.DRAWN_NAMES,
            ),
            "vary": {
                "description": "Draws new data for each version: true, or {n: [least, most]}.",
                "type": ["boolean", "object"],
                "mend": "Write true, or {n: [4000, 9000]}",
                "additionalProperties": False,
                "properties": {
                    "n": {**n, "type": ["integer", "array"], "items": size, "minItems": 2, "maxItems": 2},
                    "within": _share("Keeps each estimate, stratum by stratum, this close to the study's."),
                },
            },
        },
    }


def problem_set_schema() -> Schema:
    study = study_schema()
    shared, draft = study.pop("definitions"), study.pop("$schema")
    return {
        "$schema": draft,
        "title": "studyreport problem set",
        "description": "Problems for a worksheet and a worked answer key.",
        "type": "object",
        "additionalProperties": False,
        "properties": {
            "format": study["properties"]["format"],
            "title": _text("The heading of every sheet."),
            "instructions": _text("Markdown at the top of every worksheet."),
            "seed": _text("Fixes the numbers that are drawn; 0 if absent."),
            "versions": _number("How many numbered versions to make; 1 if absent.", "integer", 1, limits.VERSIONS),
            "roster": _text("A CSV file or a workbook with a line for each student: a column 'id', 'name', or both."),
            **_PRECISION,
            "min_expected": study["properties"]["min_expected"],
            "follow_through": _share("What a part earns if it follows from an earlier wrong answer; 50% if absent."),
            "draw_format": _number("1 keeps the versions that the set had before it was upgraded.", "integer", 1, 2),
            "practice": _number(
                "How many versions the practice page has; 20 if absent.", "integer", 1, limits.PRACTICE_VERSIONS
            ),
            "problems": {
                "description": "The problems, in order.",
                "type": "array",
                "minItems": 1,
                "maxItems": limits.PROBLEMS,
                "items": {"$ref": "#/definitions/problem"},
                "errorMessage": "List the problems, each starting with '- study: ...'",
            },
        },
        "definitions": {**shared, "study": study, "problem": _problem(), "ask": _ask()},
    }
