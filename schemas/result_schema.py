"""The schema of a JSON result. Objects are open, because later releases may add keys."""

from typing import Any

Schema = dict[str, Any]


def _of(kind: str | list[str], description: str) -> Schema:
    return {"description": description, "type": kind}


def _use(name: str, description: str) -> Schema:
    return {"description": description, "allOf": [{"$ref": f"#/definitions/{name}"}]}


def _list(items: Schema | str, description: str) -> Schema:
    each = {"$ref": f"#/definitions/{items}"} if isinstance(items, str) else items
    return {**_of("array", description), "items": each}


def _object(required: Schema, optional: Schema | None = None) -> Schema:
    return {"type": "object", "required": list(required), "properties": required | (optional or {})}


def _variable(description: str, focus: Schema) -> Schema:
    properties = {
        "name": _of("string", "The variable's name."),
        "levels": _list({"type": "string"}, "Its labels, in the order of 'counts'."),
        "scores": _of(["array", "null"], "A score for each level, or null if the levels have no order."),
    }
    return {"description": description, **_object(properties, focus)}


def _result() -> Schema:
    residual = {
        "exposure": _of("string", "The cell's row."),
        "outcome": _of("string", "The cell's column."),
        "residual": _of("number", "Its adjusted residual."),
    }
    share = {
        "label": _of("string", "The level."),
        "estimate": _of("number", "Its proportion, or its rate for one unit of time."),
        "lower": _of("number", "The lower limit."),
        "upper": _of("number", "The upper limit."),
    }
    pair = {
        "levels": _list({"type": "string"}, "The two exposure levels."),
        "test": _of("string", "The id of the test used."),
        "p": _of("number", "Its two-sided p-value."),
        "adjusted_p": _of("number", "That p-value after Holm's adjustment."),
    }
    return _object(
        {"steps": _list("step", "The working, in order. Of a table of over 60 rows, only the first row's.")},
        {
            "statistic": _use("number", "The test statistic."),
            "df": _of("integer", "Its degrees of freedom."),
            "p": {**_of(["number", "null"], "The p-value; never 0."), "exclusiveMinimum": 0, "maximum": 1},
            "p_is_upper_bound": _of("boolean", "Present if the true p-value is below the 1e-300 given."),
            "alternative": _of("string", "The alternative that this p-value is for."),
            "simulated": _of("boolean", "Present if the p-value is from a seeded simulation."),
            "draws": _of("integer", "The size of that simulation."),
            "standard_error": _of("number", "The simulation's standard error."),
            "estimate": _use("number", "The estimate."),
            "lower": _use("number", "The lower confidence limit."),
            "upper": _use("number", "The upper confidence limit."),
            "kind": _of("string", "Of an NNT, 'benefit' or 'harm'. Of a fraction, 'attributable' or 'prevented'."),
            "opposite_lower": _use(
                "number", "Where an NNT's interval runs through infinity, its end of the other kind."
            ),
            "cells": _list(_object(residual), "The adjusted residuals."),
            "pairs": _list(_object(pair), "The pairwise tests, smallest p first."),
            "levels": _list(_object(share), "Each level's proportion, or each group's rate."),
            "tau2": _use("number", "The variance of the true effects between studies."),
            "i2": _use("number", "The fraction of the studies' variation that is beyond chance."),
            "prediction_lower": _use("number", "The lower limit for the true effect in a new study."),
            "prediction_upper": _use("number", "The upper limit for it."),
            "weights": _list({"type": "number"}, "Each study's share of a random-effects estimate; 0 if left out."),
            "observed": _of("number", "The observed agreement."),
            "chance": _of("number", "The agreement expected by chance."),
            "limit": _use("number", "The E-value of the confidence limit that is nearer to 1."),
            "independent": _of("boolean", "Whether a distribution's two variables are independent."),
            "widest_gap": _of(
                "object", "The cell whose 'joint' probability is furthest from the 'product' of its margins."
            ),
            "reason": _of("string", "Why a value is null."),
        },
    )


def _part() -> Schema:
    """The keys that a table shares with its contrasts and strata."""
    primary = {
        "test": _of(["string", "null"], "The id of the test that the conclusion rests on."),
        "measure": _of(["string", "null"], "The id of the main measure."),
    }
    return {
        "counts": _list(
            {"type": "array"},
            "The canonical table: exposure in rows; of two levels, exposed and event first. "
            "With strata, their sum. Of pairs, the case or the non-reference occasion in rows. Empty if none.",
        ),
        "primary": {"description": "The methods that lead the report.", **_object(primary)},
        "results": {
            **_of("object", "Each method's result, by its id."),
            "additionalProperties": {"$ref": "#/definitions/result"},
        },
        "withheld": {
            **_of("object", "Method or family → why it is not given."),
            "additionalProperties": {"type": "string"},
        },
    }


def _table() -> Schema:
    finding = {
        "code": _of("string", "A stable name, such as small_expected."),
        "text": _of("string", "The finding in words."),
        "caution": _of("boolean", "Whether it stands among the cautions of the summary."),
    }
    accounting = {
        "file": _of(["string", "null"], "The file's name; null for a data frame."),
        "rows": _of("integer", "Rows that are not blank."),
        "read": _of("integer", "The subjects that they stand for. The counts below are of subjects too."),
        "filtered_out": _of("integer", "Those that fail 'where'."),
        "missing": _of("object", "Of the rest, variable → how many lack it; also a column of 'where' or 'count'."),
        "missing_excluded": _of("integer", "Those that lack any of these."),
        "unmatched": _of("integer", "Those whose pair or set is incomplete."),
        "analysed": _of("integer", "Those that are left."),
    }
    row = {
        "line": _of("integer", "Its number, as an editor or a spreadsheet shows it."),
        "kind": _of("string", "'note' or 'total'."),
        "text": _of("string", "What it holds."),
    }
    passed_over = {"passed_over": _list(_object(row), "The notes and totals that are not among 'rows', if any.")}
    distributions = {
        "joint": _of("array", "Each cell's share of the whole."),
        "exposure": _of("array", "Each row's share of the whole."),
        "outcome": _of("array", "Each column's share of the whole."),
        "outcome_given_exposure": _of("array", "Each cell's share of its row; null in an empty row."),
        "exposure_given_outcome": _of("array", "Each cell's share of its column; null in an empty column."),
    }
    return _object(
        {
            "id": _of("string", "The table's id."),
            "title": _of("string", "Its heading."),
            "design": _of("string", "The design's id."),
            "alpha": _of("number", "The significance level."),
            "alternative": _of("string", "two-sided, greater or less."),
            "exposure": _variable("The variable in the rows.", {"reference": _of("string", "The reference level.")}),
            "outcome": _variable("The variable in the columns.", {"event": _of("string", "The level counted.")}),
            **_part(),
            "findings": _list(_object(finding), "What a careful reader should be told."),
            "contrasts": _list("part", "Each exposure level against the reference, where there are more than two."),
            "strata": _list("part", "Each stratum on its own."),
            "conclusion": _of("string", "The conclusion, as plain text."),
        },
        {
            "distributions": {"description": "Proportions, with exposure in rows.", **_object(distributions)},
            "data": {
                "description": "What became of the rows of a data file or frame.",
                **_object(accounting, passed_over),
            },
            "time": _list(
                {"type": "number"},
                "Each group's person-time, also in contrasts and strata. 'counts' then holds the events.",
            ),
            "time_unit": _of("string", "What person-time is measured in."),
            "prevalence": _of("number", "The stated prevalence of a diagnostic study."),
            "stratify_by": _of("object", "The 'name' and 'role' of the variable that defines the strata."),
            "selected_from": _of("string", "The id of the table that this one is a selected part of."),
        },
    )


def result_schema() -> Schema:
    step = {
        "label": _of("string", "What the step finds."),
        "formula": _of("string", "The formula in symbols."),
        "substituted": _of(["string", "null"], "The printed arithmetic; null if looked up, solved for or too long."),
        "shown": _of("string", "The printed result, as a plain number."),
        "value": _use("number", "The result at full precision."),
    }
    whole = {
        "format": {"description": "The version of this format.", "const": 1},
        "generator": {"description": "The program that wrote it.", "const": "studyreport"},
        "version": _of("string", "The version of studyreport that wrote it."),
        "input_hash": _of("string", "SHA-256 of the study's content, whatever its layout or encoding."),
        "title": _of("string", "The study's title."),
        "authors": _list({"type": "string"}, "Its authors."),
        "date": _of(["string", "null"], "Its date, as written."),
        "tables": _list("table", "One entry for each table."),
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "studyreport result",
        "description": "Everything computed for a study, at full precision.",
        **_object(whole),
        "definitions": {
            "number": {"anyOf": [{"type": ["number", "null"]}, {"enum": ["inf", "-inf"]}]},
            "step": _object(step),
            "result": _result(),
            "part": _object({"label": _of("string", "The level or the stratum."), **_part()}),
            "table": _table(),
        },
    }
