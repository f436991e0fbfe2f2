"""The schema of a study file. `errorMessage` is the mend that studyreport, and editors that know it, show."""

from studyreport.designs.common.shape import Schema, key, using, word
from studyreport.designs.registry import DESIGNS, SHAPES, spelling_pattern
from studyreport.methods.registry import names
from studyreport.study import limits
from studyreport.study.text.passages import OF_THE_ABSTRACT, SECTIONS

# An editor's YAML parser may read a label such as 1, true or Null as something other than text.
_SCALAR = ["string", "number", "boolean"]
_ROLES = ("confounder", "mediator", "collider")
_QUOTE_IT = "Write it as text, in quotes if it holds a colon, a comma or brackets."


def _one_or_more(name: str, description: str, least: int = 1) -> Schema:
    one = {"$ref": f"#/definitions/{name}"}
    return {"description": description, "if": {"type": "array"}, "then": {"items": one, "minItems": least}, "else": one}


def _condition() -> Schema:
    values = {"$ref": "#/definitions/values"}
    bounds = {"min": "At least this.", "max": "At most this.", "above": "Over this.", "below": "Under this."}
    rules = {name: using("point", text) for name, text in bounds.items()}
    rules["has"] = using("values", "One of these is among the cell's answers, as in Chicken;Rice.")
    rules["not"] = using("values", "Anything but these.")
    return {"if": {"type": "object"}, "then": _keys(rules, minProperties=1), "else": values}


def _rule() -> Schema:
    joiners = {"any": "At least one of these holds.", "all": "All of these hold.", "not": "This does not hold."}
    return {
        "type": "object",
        "minProperties": 1,
        "properties": {name: _one_or_more("rule", text) for name, text in joiners.items()},
        "additionalProperties": {"$ref": "#/definitions/condition"},
        "errorMessage": "Give conditions as data, as in {any: [{diarrhoea: 1}, {vomiting: 1}]}",
    }


def _data() -> Schema:
    values, condition = {"$ref": "#/definitions/values"}, {"$ref": "#/definitions/condition"}
    listed = {"if": {"type": "object"}, "then": {"additionalProperties": values}, "else": values}
    properties = {
        "file": using("text", "CSV, TSV (also .gz), Parquet, xlsx, xls, ods, SPSS, Stata or SAS. Local only."),
        "sheet": using("label", "A workbook's sheet, by name or number. Needed only if several have the columns."),
        "range": using("label", "Where the table stands, header included, if that is not found: B4:F200, or 4:200."),
        "count": using("label", "The column that says how many subjects a row stands for."),
        "match": using("label", "The column that the members of a pair or a matched set share."),
        **{name: schema for shape in SHAPES for name, schema in shape.keys.data_file.items()},
        "where": {
            "description": "Keeps the rows that meet every condition: column → a value, a list of values, or bounds.",
            "type": "object",
            "additionalProperties": condition,
            "errorMessage": "Give conditions as data, as in where: {sex: F, age: {min: 18}}",
        },
        "derive": {
            "description": "New yes/no columns, such as a case definition: name → conditions under any, all and not.",
            "type": "object",
            "additionalProperties": {"$ref": "#/definitions/rule"},
            "errorMessage": "Name each column, as in derive: {case: {any: [{diarrhoea: 1}, {vomiting: 1}]}}",
        },
        "names": {
            "description": "Column → what the report calls it in the conditions of 'where' and 'derive'.",
            "type": "object",
            "additionalProperties": {"$ref": "#/definitions/label"},
            "errorMessage": "Give each column with its name, as in names: {op_date: the date of surgery}",
        },
        "id": using("label", "The column that identifies a subject. A value that is repeated is an error."),
        "dates": word(
            "How to read 05/06/2024, if its column does not show; or that a spreadsheet swapped some days and months.",
            "day-first",
            "month-first",
            "half-converted",
        ),
        "decimal": word(
            "The decimal mark, if the file does not show it. The other one parts thousands.", "point", "comma"
        ),
        "missing": {
            "description": "More values that mean 'not known': a list for all columns, or column → list.",
            **listed,
        },
        "real": {"description": "Values that only look like codes for 'not known', given as 'missing' is.", **listed},
        "encoding": using("label", "A text file's encoding, if it is not UTF-8, UTF-16 or Windows-1252."),
        "delimiter": using("label", "A text file's separator, if it is not found: one character, or 'tab'."),
    }
    return _keys(properties, type=["string", "object"], mend="Give a file's name, or {file: ..., ...}")


def _keys(properties: Schema, **more: object) -> Schema:
    """Here the mend is under `mend`: an editor would show an `errorMessage` in place of "Property X is not allowed"."""
    return {"type": "object", "properties": properties, "additionalProperties": False, **more}


def _variable(focus: Schema) -> Schema:
    properties = {
        "name": using("label", "What the variable is called in the report."),
        "levels": {
            "description": (
                "Its labels, in the order of the counts. With 'data', also label → the raw values it stands for."
            ),
            "type": ["array", "object"],
            "additionalProperties": {"$ref": "#/definitions/values"},
            "minItems": 2,
            "maxItems": limits.LEVELS + 1,
            "items": {"$ref": "#/definitions/label"},
            "errorMessage": "List two or more in brackets, as in levels: [Smoker, Non-smoker]",
        },
        "column": {
            "description": "With 'data', its column; its name if absent. For pairs in two columns, both of them.",
            "type": [*_SCALAR, "array", "object"],
            "items": {"$ref": "#/definitions/label"},
            "additionalProperties": {"$ref": "#/definitions/label"},
            "errorMessage": "Write the column's name.",
        },
        "cut": {
            "description": "With 'data', the numbers or dates that divide it into bands. Each includes its lower end.",
            "type": ["array", "number", "string"],
            "minItems": 1,
            "maxItems": limits.LEVELS - 1,
            "items": {"$ref": "#/definitions/point"},
            "errorMessage": "List rising numbers or dates, as in cut: [40, 60]",
        },
        **focus,
        "phrases": {
            "description": "Level → your own words for it in a sentence, such as smokers, or died within 28 days.",
            "type": "object",
            "additionalProperties": {"$ref": "#/definitions/label"},
            "errorMessage": "Give each with its level, as in phrases: {Yes: smokers, No: non-smokers}",
        },
        "ordered": using("flag", "Whether the levels are listed from low to high, which adds a test for trend."),
        "descending": using("flag", "Whether ordered levels are listed from high to low instead."),
        "drawn_as": using("label", "Written by 'studyreport upgrade', so that a problem set keeps its versions."),
        "scores": {
            "description": "A number for each level, for trend tests; 1, 2, ... if absent. Implies 'ordered'.",
            "type": "array",
            "items": {"type": "number", "errorMessage": "Write a number."},
            "errorMessage": "List a number for each level, as in scores: [0, 2, 4, 5]",
        },
    }
    return _keys(
        properties,
        type=["string", "number", "object"],
        maxLength=limits.LABEL_LENGTH,
        mend="Give a name, or {name: Smoking, levels: [Smoker, Non-smoker]}",
    )


def _method(description: str, kind: str | None, *more: str) -> Schema:
    mend = f"Run 'studyreport methods' for the ids{f' of the {kind}s' if kind else ''}."
    return {"description": description, "enum": [*more, *names(kind)], "errorMessage": mend}


def _table_properties() -> Schema:
    ids = [design.id for design in DESIGNS]
    return {
        "id": using("label", "A name for cross-references and for the JSON result; table-1, table-2, ... if absent."),
        "title": using("text", "The heading."),
        "question": using("text", "The research question, shown at the top of the summary."),
        "design": {
            "description": "How the subjects were sampled, which decides what can be estimated.",
            "anyOf": [{"enum": ids}, {"type": "string", "pattern": spelling_pattern()}],
            "errorMessage": f"Write one of: {', '.join(ids)}.",
        },
        "randomised": using("flag", "Whether a trial's groups were assigned at random. 'design: rct' implies it."),
        "alpha": {
            "description": "The significance level, as 0.05 (the default) or 5%. Intervals are at 1 − alpha.",
            "type": ["number", "string"],
            "exclusiveMinimum": 0,
            "exclusiveMaximum": 0.5,
            "pattern": r"^\s*\+?[0-9.,]+([eE][-+]?[0-9]+)?\s*%?\s*$",
            "errorMessage": "Write the significance level, such as 0.05 or 5%.",
        },
        "alternative": word(
            "For tests with a direction. 'greater': the event is more likely among the exposed.",
            "two-sided",
            "greater",
            "less",
        ),
        "exposure": _one_or_more(
            "exposure", "The variable that defines the groups. With 'data', a list makes a table for each."
        ),
        "data": using(
            "data", "A file with a row for each subject or cell: its path from this file, or that and its options."
        ),
        "outcome": _one_or_more(
            "outcome", "The variable that is compared between the groups. With 'data', a list; the first is primary."
        ),
        "adjust_for": _one_or_more("covariate", "With 'data', the covariates of a regression model.", 0),
        "model": _one_or_more("label", "Of a list of exposures, the names of those to adjust for one another."),
        "subgroups": _one_or_more("subgroup", "With 'data', variables within whose levels to compare the groups.", 0),
        "adjust_subgroups": using("flag", "With 'adjust_for', false keeps the subgroups crude."),
        "matched_ratio": word(
            "The crude odds ratios of matched sets: from one conditional model (the default), or level by level.",
            "conditional",
            "mantel-haenszel",
        ),
        "margin": _keys(
            {
                "risk_difference": key(["number", "string"], "As a proportion, 0.1, or in points, 10%."),
                "risk_ratio": key("number", "Above 1 for an unwanted event, and below 1 for a favourable one."),
                "mean_difference": key(["number", "string"], "For a number: how much worse its mean may be."),
                "hazard_ratio": key("number", "For a time to an event, on the same side of 1 as a risk ratio."),
            },
            description="How much worse the exposed may do and still be non-inferior. The outcome needs 'favourable'.",
            minProperties=1,
            mend="Write margin: {risk_difference: 0.1} or margin: {risk_ratio: 1.5}",
        ),
        "counts": using(
            "counts", "The table: a list of rows, rows by label, rows and columns by label, or pasted text."
        ),
        "pairs": using("counts", "The square table of a matched or paired design. Each cell counts pairs."),
        "rows": using("label", "What is in the rows: 'exposure' or 'outcome'; for pairs, one of the two members."),
        "strata": {
            "description": "A table for each stratum, by its label. Pasted, a line for each, as in A  4/123  11/139.",
            "type": ["object", "string"],
            "additionalProperties": {"if": {"type": "number"}, "else": {"$ref": "#/definitions/counts"}},
        },
        "stratify_by": _one_or_more(
            "stratifier", "The variable that defines the strata. With 'data', it may be a list."
        ),
        **{name: schema for shape in SHAPES for name, schema in shape.keys.study.items()},
        "min_expected": {
            "description": "The expected count that a chi-square or z test needs; 5 if absent.",
            "type": "integer",
            "minimum": 1,
            "maximum": 100,
            "errorMessage": "Write a whole number from 1 to 100.",
        },
        "rare_outcome": using("flag", "Lets a case-control odds ratio be read as a risk ratio."),
        "conventions": word(
            "'textbook' (the default), or 'modern': mid-p tests and score intervals.", "textbook", "modern"
        ),
        "test": using("test", "Overrules the planner's test."),
        "measure": using("measure", "Overrules the planner's main measure, with a method id or a family."),
        "expect": {
            "description": "Claims that the build checks, such as {risk_ratio: 1.61, significant: true, findings: []}.",
            "type": "object",
            "errorMessage": "Give names and values, as in expect: {risk_ratio: 1.61, significant: true}",
        },
        "methods": _one_or_more("method", "More methods to work out, or 'all' that the design and the table allow.", 0),
    }


def _definitions() -> Schema:
    event = {
        "event": using("label", "The level that is counted. Yes and no, 1 and 0, or true and false need none."),
        "favourable": using("flag", "Whether the event, or a higher number, is good. It tells benefit from harm."),
        "summary": word(
            "A number is compared by its mean (the default), or by its median and ranks.", "mean", "median"
        ),
        "time": _keys(
            {
                "from": using("label", "The column of the dates on which follow-up started."),
                "to": using("label", "The column of the dates of the event, or else of the last follow-up."),
            },
            description="For a time to an event: the column of times, or two columns of dates.",
            type=["string", "number", "array", "object"],
            items={"$ref": "#/definitions/label"},
            mend="Name a column, or write time: {from: enrolled, to: last_seen}",
        ),
        "competing": using("values", "With 'time': the levels that rule out the event, as a death from another cause."),
    }
    number = {
        "type": word("Write 'number' to analyse its values as numbers, and not as levels.", "number", "category"),
        "unit": using("label", "A number's unit, such as kg. It implies 'type: number'."),
        "phrase": using("label", "Your own words for a number in a sentence, such as birth weight."),
    }
    step = key("number", "Of a number: how many of its units an estimate is for; 1 if absent.")
    test = {
        "positive": word("Of a diagnostic test that is a number: which values point to the condition.", "high", "low"),
        "threshold": key(["number", "string"], "The value from which that test is positive, itself included."),
    }
    reference = "The level that others are compared with. Yes and no, 1 and 0, or true and false need none."
    count = {"$ref": "#/definitions/count"}
    # A one-way table has counts where the others have rows.
    amount = {"anyOf": [count, {"type": "number", "exclusiveMinimum": 0}]}
    time = {"description": "The group's person-time.", **amount}
    cells = {
        "properties": {"time": time},
        "additionalProperties": amount,
        "items": [count, amount],
        "additionalItems": count,
    }
    row = {"anyOf": [{"type": ["array", "object"], **cells}, amount]}
    column = {name: _variable({})["properties"][name] for name in ("name", "levels", "column", "cut")}
    role = word("A confounder (the default) is adjusted for; a mediator or a collider is not.", *_ROLES)
    # One variable may be listed under several keys, so each accepts what the others need.
    trait = {
        **column,
        "type": word("By default a column of over 10 different numbers is a number.", "number", "category"),
        "summary": word(
            "In Table 1, a number's mean and SD (the default), or its median and quartiles.", "mean", "median"
        ),
        "unit": using("label", "A number's unit, for Table 1. It implies 'type: number'."),
        "reference": using(
            "label", "In a model, the level that the others are compared with; the no, or else the first."
        ),
    }

    def named(properties: Schema, example: str) -> Schema:
        mend = f"Give a name, or {example}"
        return _keys(properties, type=["string", "number", "object"], maxLength=limits.LABEL_LENGTH, mend=mend)

    return {
        "label": {"type": [*_SCALAR, "null"], "maxLength": limits.LABEL_LENGTH, "errorMessage": _QUOTE_IT},
        "text": {"type": _SCALAR, "maxLength": limits.TEXT_LENGTH, "errorMessage": _QUOTE_IT},
        "values": _one_or_more("label", "A value of a column, or a list of them."),
        "point": {
            "type": ["number", "string"],
            "pattern": r"^(\d{4}-\d\d-\d\d|-?\d*\.?\d+ ?%)$",
            "errorMessage": "Write a number, a percentage as 6.5%, or a date as 2024-06-05.",
        },
        "author": _keys(
            {
                "name": using("text", "As it is to be printed."),
                "affiliation": _one_or_more("text", "One, or a list. Those that authors share are numbered once."),
                "email": using("label", "It is printed for a corresponding author."),
                "address": using("text", "A postal address, which is printed for a corresponding author."),
                "corresponding": using("flag", "If no author has this key, those with an email or an address are."),
            },
            type=[*_SCALAR, "object"],
            maxLength=limits.TEXT_LENGTH,
            mend="Give a name, or {name: ..., affiliation: ..., email: ...}",
        ),
        "condition": _condition(),
        "rule": _rule(),
        "data": _data(),
        "passage": {
            "type": "string",
            "maxLength": limits.PASSAGE_LENGTH,
            "errorMessage": "Write text, starting with a |.",
        },
        "flag": {
            "type": ["boolean", "string"],
            "pattern": "^([Yy]es|YES|[Nn]o|NO|[Tt]rue|TRUE|[Ff]alse|FALSE)$",
            "errorMessage": "Write true or false.",
        },
        "count": {
            "type": ["integer", "string"],
            "minimum": 0,
            "maximum": limits.COUNT,
            "pattern": r"^\s*\+?[0-9][0-9,_'’\s]*(\.[0-9]*)?([eE]\+?[0-9]+)?\s*((/|[Oo(]).*)?$",
            "errorMessage": "Write a whole number, 0 or more, or a part of a whole such as 27/295.",
        },
        "counts": {
            "type": ["array", "object", "string"],
            "items": row,
            "additionalProperties": row,
            "errorMessage": "Give a list of rows, as in [[84, 2916], [87, 4913]]",
        },
        "exposure": _variable({"reference": using("label", reference), **number, "per": step, **test}),
        "outcome": _variable(event | number),
        "stratifier": named({**column, "role": role}, "{name: Age, role: confounder}"),
        "described": named(trait, "{name: Weight, column: kg, summary: median}"),
        "covariate": named({**trait, "role": role}, "{name: Age, column: age}"),
        "subgroup": named({**column, "reference": trait["reference"]}, "{name: Age, column: age, cut: [65]}"),
        "test": _method("The id of a test.", "test"),
        "measure": _method("The id or the family of a measure.", "measure"),
        "method": _method("The id or the family of a method.", None, "all"),
        "table": _keys(_table_properties(), mend="Give each table as keys and values, as in '- counts: ...'"),
    }


def _of_a_manuscript() -> Schema:
    passages = {name: using("passage", f"The {name} section, or the name of its .md file.") for name in SECTIONS}
    abstract = _keys(
        {name: using("passage", f"The abstract's {name}.") for name in OF_THE_ABSTRACT},
        description="Your parts of a paper's abstract. Its methods and results are written for you.",
        type=["string", "object"],
        maxLength=limits.PASSAGE_LENGTH,
        mend=f"Give any of: {', '.join(OF_THE_ABSTRACT)}.",
    )
    columns = {
        "total": "A column for everyone; true if absent.",
        "smd": "The standardised differences; true if absent.",
        "range": "Each number's lowest and highest value.",
        "p": "A test of each variable between the groups.",
    }
    return {
        "authors": _one_or_more("author", "A name, or a list of names, each with any affiliation.", 0),
        "keywords": _one_or_more("label", "For a paper's title page.", 0),
        "text": _keys(
            {"abstract": abstract, **passages},
            description="Your own sections, in Markdown, or one .md file. {{ risk_ratio }} puts in a live result.",
            type=["string", "object"],
            maxLength=limits.PASSAGE_LENGTH,
            mend=f"Give any of: abstract, {', '.join(SECTIONS)}.",
        ),
        "bibliography": using("text", "A BibTeX file, whose entries the text cites as [@key]."),
        "csl": using("text", "A .csl file, for a style of citation other than Vancouver."),
        "table_one": _keys(
            {name: using("flag", text) for name, text in columns.items()},
            description="What Table 1 holds beside each group's figures.",
            mend="As in table_one: {range: true, p: true}",
        ),
        "not_enrolled": {
            "description": "For the flow diagram, those who were assessed but are not in the data: reason → number.",
            "type": "object",
            "additionalProperties": {
                "type": "integer",
                "minimum": 0,
                "maximum": limits.COUNT,
                "errorMessage": "Write a whole number.",
            },
            "maxProperties": 12,
            "errorMessage": "Give each reason with its number, as in not_enrolled: {Declined: 71}",
        },
        "epidemic_curve": _keys(
            {
                "onset": using("label", "The column of the dates of onset."),
                "by": using("subgroup", "A variable to stack the bars by."),
                "bin": using("label", "What a bar stands for: day, week, month, year, or several, as in 3 days."),
            },
            description="With 'data', a figure of the cases by their dates of onset: that column, or it and options.",
            type=["string", "object"],
            mend="Write epidemic_curve: onset, or epidemic_curve: {onset: onset, by: sex, bin: week}",
        ),
    }


def study_schema() -> Schema:
    of_the_file = {
        "format": {
            "description": "The file format. Write 2. If absent it is 1, which guesses what labels mean.",
            "enum": [2, 1, "2", "1"],
            "errorMessage": "This version of studyreport reads formats 1 and 2. Update it for a later one.",
        },
        **_of_a_manuscript(),
        "describe": _one_or_more("described", "With 'data', the variables of Table 1.", 0),
        "style": _keys(
            {
                "decimals": key(
                    "integer", "Of a ratio; 2 if absent.", minimum=1, maximum=6, errorMessage="Write 1 to 6."
                ),
                "percent_decimals": key(
                    "integer", "Of a percentage; 1 if absent.", minimum=0, maximum=4, errorMessage="Write 0 to 4."
                ),
                "smallest_p": key(
                    "number",
                    "Below it, p is a bound; 0.001 if absent.",
                    minimum=1e-12,
                    maximum=0.01,
                    errorMessage="Write 0.01 or less, such as 0.0001.",
                ),
                "interval": word("What stands between two limits.", "to", "dash", "comma"),
                "spacing": word("Of the lines of text.", "single", "double"),
                "line_numbers": using("flag", "Whether the lines are numbered."),
                "tables_and_figures": word("Where they stand.", "in-text", "at-end"),
            },
            description="How '--detail summary' sets its numbers and its pages.",
            mend="As in style: {decimals: 2, percent_decimals: 1, smallest_p: 0.001, interval: to}",
        ),
        "date": using("text", "The date, printed as it is written."),
        "tables": {
            "description": "Several tables. Keys at the top of the file are the defaults for all of them.",
            "type": "array",
            "minItems": 1,
            "maxItems": limits.TABLES,
            "items": {"$ref": "#/definitions/table"},
            "errorMessage": "List the tables, each starting with '- '.",
        },
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "studyreport study",
        "description": "A study: its design, its variables and its tables.",
        **_keys({**_table_properties(), **of_the_file}, mend="Start from: studyreport new cohort"),
        "definitions": _definitions(),
    }
