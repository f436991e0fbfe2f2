"""The schema of a JSON result. Objects are open, because later releases may add keys."""

from studyreport.designs.common.shape import Schema, key, using
from studyreport.designs.registry import SHAPES
from studyreport.study.bins import PERIODS


def _list(items: Schema | str, description: str) -> Schema:
    each = {"$ref": f"#/definitions/{items}"} if isinstance(items, str) else items
    return {**key("array", description), "items": each}


def _object(required: Schema, optional: Schema | None = None) -> Schema:
    return {"type": "object", "required": list(required), "properties": required | (optional or {})}


def _variable(description: str, focus: Schema) -> Schema:
    properties = {
        "name": key("string", "The variable's name."),
        "levels": _list({"type": "string"}, "Its labels, in the order of 'counts'."),
        "scores": key(["array", "null"], "A score for each level, or null if the levels have no order."),
    }
    return {"description": description, **_object(properties, focus)}


def _result() -> Schema:
    residual = {
        "exposure": key("string", "The cell's row."),
        "outcome": key("string", "The cell's column."),
        "residual": key("number", "Its adjusted residual."),
    }
    share = {
        "label": key("string", "The level."),
        "estimate": key("number", "Its proportion, or its rate for one unit of time."),
        "lower": key("number", "The lower limit."),
        "upper": key("number", "The upper limit."),
    }
    pair = {
        "levels": _list({"type": "string"}, "The two exposure levels."),
        "test": key("string", "The id of the test used."),
        "p": key("number", "Its two-sided p-value."),
        "adjusted_p": key("number", "That p-value after Holm's adjustment."),
    }
    coefficient = {
        "term": key("string", "The variable, and any level."),
        "estimate": key("number", "The coefficient."),
        "standard_error": key("number", "Its standard error."),
    }
    return _object(
        {"steps": _list("step", "The working, in order. Of a table of over 60 rows, only the first row's.")},
        {
            "statistic": using("number", "The test statistic."),
            "df": key("number", "Its degrees of freedom. Only Welch's may not be whole."),
            "df2": key("number", "Those of the denominator of an F."),
            "p": {**key(["number", "null"], "The p-value; never 0."), "exclusiveMinimum": 0, "maximum": 1},
            "p_is_upper_bound": key("boolean", "Present if the true p-value is below the 1e-300 given."),
            "alternative": key("string", "The alternative that this p-value is for."),
            "simulated": key("boolean", "Present if the p-value is from a seeded simulation."),
            "draws": key("integer", "The size of that simulation."),
            "standard_error": key("number", "The simulation's standard error."),
            "estimate": using("number", "The estimate."),
            "lower": using("number", "The lower confidence limit."),
            "upper": using("number", "The upper confidence limit."),
            "kind": key("string", "Of an NNT, 'benefit' or 'harm'. Of a fraction, 'attributable' or 'prevented'."),
            "opposite_lower": using(
                "number", "Where an NNT's interval runs through infinity, its end of the other kind."
            ),
            "cells": _list(_object(residual), "The adjusted residuals."),
            "pairs": _list(_object(pair), "The pairwise tests, smallest p first."),
            "levels": _list(_object(share), "Each level's proportion, or each group's rate."),
            "coefficients": _list(_object(coefficient), "Of the model that an adjusted estimate comes from."),
            "margin": key("number", "The value of the measure that a test of non-inferiority is at."),
            "method": key("string", "Of an interaction, which of Woolf's tests it is."),
            "limit": using("number", "The E-value of the confidence limit that is nearer to 1."),
            **{name: schema for shape in SHAPES for name, schema in shape.keys.method_result.items()},
            "reason": key("string", "Why a value is null."),
        },
    )


def _part() -> Schema:
    """The keys that a table shares with its contrasts and strata."""
    primary = {
        "test": key(["string", "null"], "The id of the test that the conclusion rests on."),
        "measure": key(["string", "null"], "The id of the main measure."),
    }
    return {
        "counts": _list(
            {"type": "array"},
            "The canonical table: exposure in rows; of two levels, exposed and event first. "
            "With strata, their sum. Of pairs, the case or the non-reference occasion in rows. Of times to an event, "
            "the events and the censored. Empty if none.",
        ),
        "primary": {"description": "The methods that lead the report.", **_object(primary)},
        "results": {
            **key("object", "Each method's result, by its id."),
            "additionalProperties": {"$ref": "#/definitions/result"},
        },
        "withheld": {
            **key("object", "Method or family → why it is not given."),
            "additionalProperties": {"type": "string"},
        },
    }


def _table() -> Schema:
    finding = {
        "code": key("string", "A stable name, such as small_expected."),
        "text": key("string", "The finding in words."),
        "caution": key("boolean", "Whether it stands among the cautions of the summary."),
    }
    accounting = {
        "file": key(["string", "null"], "The file's name; null for a data frame."),
        "rows": key("integer", "Rows that are not blank."),
        "read": key("integer", "The subjects that they stand for. The counts below are of subjects too."),
        "filtered_out": key("integer", "Those that fail 'where'."),
        "missing": key("object", "Of the rest, variable → how many lack it; also a column of 'where' or 'count'."),
        "missing_excluded": key("integer", "Those that lack any of these."),
        "unmatched": key("integer", "Those whose pair or set is incomplete."),
        "analysed": key("integer", "Those that are left."),
    }
    row = {
        "line": key("integer", "Its number, as an editor or a spreadsheet shows it."),
        "kind": key("string", "'note' or 'total'."),
        "text": key("string", "What it holds."),
    }
    passed_over = {"passed_over": _list(_object(row), "The notes and totals that are not among 'rows', if any.")}
    subgroups = {
        "name": key("string", "The variable."),
        "levels": _list("part", "The table within each of its levels."),
        "missing": key("integer", "Those analysed who lack it."),
        "interaction": using("result", "The test that the levels share one value of the crude measure."),
    }
    modelled = {"adjusted_interaction": using("result", "Where they are adjusted, that test in the model.")}
    distributions = {
        "joint": key("array", "Each cell's share of the whole."),
        "exposure": key("array", "Each row's share of the whole."),
        "outcome": key("array", "Each column's share of the whole."),
        "outcome_given_exposure": key("array", "Each cell's share of its row; null in an empty row."),
        "exposure_given_outcome": key("array", "Each cell's share of its column; null in an empty column."),
    }
    return _object(
        {
            "id": key("string", "The table's id."),
            "title": key("string", "Its heading."),
            "design": key("string", "The design's id."),
            "alpha": key("number", "The significance level."),
            "alternative": key("string", "two-sided, greater or less."),
            "exposure": _variable("The variable in the rows.", {"reference": key("string", "The reference level.")}),
            "outcome": _variable("The variable in the columns.", {"event": key("string", "The level counted.")}),
            **_part(),
            "findings": _list(_object(finding), "What a careful reader should be told."),
            "contrasts": _list("part", "Each exposure level against the reference, where there are more than two."),
            "strata": _list("part", "Each stratum on its own."),
            "conclusion": key("string", "The conclusion, as plain text."),
        },
        {
            "distributions": {"description": "Proportions, with exposure in rows.", **_object(distributions)},
            "data": {
                "description": "What became of the rows of a data file or frame.",
                **_object(accounting, passed_over),
            },
            "groups": _list("part", "What is worked out for each group by itself, such as its standardised rate."),
            "adjusted_for": _list({"type": "string"}, "The covariates of its model."),
            "subgroups": _list(_object(subgroups, modelled), "One entry for each variable."),
            "stratify_by": key("object", "The 'name' and 'role' of the variable that defines the strata."),
            **{name: schema for shape in SHAPES for name, schema in shape.keys.table_result.items()},
        },
    )


def _overall() -> Schema:
    properties = {
        "events": key("integer", "Those who had the event."),
        "n": key("integer", "The eligible whose outcome is known."),
        "method": key("string", "The id of the method."),
        **{name: using("number", f"The proportion's {name}.") for name in ("estimate", "lower", "upper")},
    }
    return {"description": "Beside a list of exposures, the share who had the event.", **_object(properties)}


def _curve() -> Schema:
    properties = {
        "period": key("string", "A bar is one or more of these.", enum=list(PERIODS)),
        "periods": key("integer", "How many."),
        "by": key(["string", "null"], "The variable that the bars are stacked by."),
        "levels": _list({"type": "string"}, "Its levels."),
        "starts": _list({"type": "string"}, "The first day of each bar."),
        "counts": _list({"type": "array"}, "For each bar, the cases at each level, and last those at none."),
        "undated": key("integer", "The cases without a date."),
    }
    return {"description": "The cases by their dates of onset.", **_object(properties)}


def _description() -> Schema:
    always = {
        "name": key("string", "The variable."),
        "type": key("string", "'number' or 'category'."),
        "missing": key("array", "For each group, how many lack it."),
        "smd": using("number", "The absolute standardised difference; the largest, of more than two groups."),
    }
    figures = {"mean": "mean", "sd": "SD", "q1": "lower quartile", "median": "median", "q3": "upper quartile"}
    by_type = {
        **{name: _list("number", f"Of a number, each group's {what}.") for name, what in figures.items()},
        "range": key("array", "Of a number, each group's lowest and highest value, or null."),
        "test": key(["string", "null"], "Where 'table_one' asks for p, the id of the test."),
        "p": using("number", "Its p-value."),
        "levels": _list({"type": "string"}, "Of a category, its labels."),
        "counts": key("array", "Of a category, a row for each level and a column for each group."),
    }
    parts = {
        "by": key("string", "The variable that makes the groups."),
        "groups": _list({"type": "string"}, "Their labels."),
        "n": _list({"type": "integer"}, "Their sizes."),
        "variables": _list(_object(always, by_type), "In the order of 'describe'."),
    }
    return {"description": "Table 1.", **_object(parts)}


def result_schema() -> Schema:
    step = {
        "label": key("string", "What the step finds."),
        "formula": key("string", "The formula in symbols."),
        "substituted": key(["string", "null"], "The printed arithmetic; null if looked up, solved for or too long."),
        "shown": key("string", "The printed result, as a plain number."),
        "value": using("number", "The result at full precision."),
    }
    whole = {
        "format": {"description": "The version of this format.", "const": 1},
        "generator": {"description": "The program that wrote it.", "const": "studyreport"},
        "version": key("string", "The version of studyreport that wrote it."),
        "input_hash": key("string", "SHA-256 of the study's content, whatever its layout or encoding."),
        "title": key("string", "The study's title."),
        "authors": _list({"type": "string"}, "Its authors."),
        "date": key(["string", "null"], "Its date, as written."),
        "tables": _list("table", "One entry for each table."),
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "studyreport result",
        "description": "Everything computed for a study, at full precision.",
        **_object(whole, {"describe": _description(), "overall": _overall(), "epidemic_curve": _curve()}),
        "definitions": {
            "number": {"anyOf": [{"type": ["number", "null"]}, {"enum": ["inf", "-inf"]}]},
            "step": _object(step),
            "result": _result(),
            "part": _object({"label": key("string", "The level or the stratum."), **_part()}),
            "table": _table(),
        },
    }
