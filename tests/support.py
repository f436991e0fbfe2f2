"""What the tests share."""

import ast
import html
import json
import math
import operator
import os
import re
import shutil
import sys
from decimal import Decimal
from pathlib import Path

import jsonschema
import pytest
import yaml
from hypothesis import strategies as st
from pypdfium2 import PdfDocument

import studyreport

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted(path for path in (ROOT / "examples").glob("*.yaml") if path.stem != "first-course")
"""The studies among the examples: the problem set is left out."""

COHORT = """\
title: Smoking and heart disease
design: cohort
exposure: {name: Smoking, levels: [Smoker, Non-smoker]}
outcome: {name: Coronary heart disease, levels: [CHD, No CHD]}
counts:
  Smoker: [84, 2916]
  Non-smoker: [87, 4913]
"""


def pdf_pages(pdf):
    """The text of each page."""
    return [page.get_textpage().get_text_range() for page in PdfDocument(pdf)]


def missing(name):
    """A skip on a developer's machine, and a failure in CI."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{name} is not installed")


def write(name, text=COHORT):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def contents(folder="reports"):
    """Every file in a folder, hidden ones too, and its bytes; but not the records kept of a set's earlier builds."""
    paths = sorted(path for path in Path(folder).rglob("*") if path.is_file() and ".handed-out" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def files(folder="reports"):
    """The names of the files in a folder, but for the cache."""
    return [name for name in contents(folder) if name != ".studyreport-cache"]


def tool(*names):
    return next(filter(None, map(shutil.which, names)), None) or missing(names[0])


def levels(size, two, prefix):
    return two if size == 2 else [f"{prefix}{number}" for number in range(1, size + 1)]


def study(counts, design="cohort", ordered="", **keys):
    """A study as a mapping. `ordered` holds r, c or both."""
    exposure = {"name": "Exposure", "levels": levels(len(counts), ["Exposed", "Unexposed"], "Row ")}
    outcome = {"name": "Disease", "levels": levels(len(counts[0]), ["Present", "Absent"], "Column ")}
    variables = {"exposure": exposure | {"ordered": "r" in ordered}, "outcome": outcome | {"ordered": "c" in ordered}}
    return {"design": design, **variables, "counts": counts, **keys}


def analysed(source):
    return studyreport.analyze(studyreport.load(source))


def table_of(source):
    """The JSON result of a study's first table."""
    return analysed(source).to_dict()["tables"][0]


def result(counts, method, design="cohort", **keys):
    return table_of(study(counts, design, methods=[method], **keys))["results"][method]


def limits(values):
    return [float(values[key]) for key in ("estimate", "lower", "upper")]


def codes(table):
    return {finding["code"] for finding in table["findings"]}


def visible_text(page):
    body = re.sub(r"<style>.*?</style>", "", page, flags=re.S)
    inline = re.sub(r"</?(span|i|strong|sub|sup)\b[^>]*>", "", body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", inline)).split())


def report_text(source, **options):
    return visible_text(studyreport.render(analysed(source), "html", **options))


_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_KEYS = {"sqrt": math.sqrt, "ln": math.log, "exp": math.exp, "abs": abs, "min": min, "max": max, "C": math.comb}


def calculator(text):
    """Does printed arithmetic with none of the product's code."""

    def value(node):
        match node:
            case ast.Constant(number):
                return number
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right):
                return _OPERATORS[type(sign)](value(left), value(right))
            case ast.Call(ast.Name(key), arguments):
                return _KEYS[key](*map(value, arguments))
        raise ValueError(f"not arithmetic: {text}")

    return value(ast.parse(text.replace("^", "**"), mode="eval").body)


def all_steps(table):
    for part in (table, *table["contrasts"], *table["strata"], *table.get("groups", ())):
        for values in part["results"].values():
            yield from values["steps"]


def assert_steps_recompute(table):
    for step in all_steps(table):
        if step["substituted"]:
            unit = 10.0 ** Decimal(step["shown"]).as_tuple().exponent
            assert abs(calculator(step["substituted"]) - float(step["shown"])) <= 1.000001 * unit, step
            assert abs(step["value"] - float(step["shown"])) <= 0.501 * unit + 1e-15 * abs(step["value"]), step


def assert_reads_cleanly(text):
    assert not re.search(
        r"\b(nan|inf|None|Undefined|Markup|Fraction)\b|[-−]0(\.0+)?(?![.\d])|p = 0(\.0+)?(?![.\d])", text
    )
    assert not re.search(r"\w [,;] |\w \.( |$)|\.\.(?!\.)|\(\s*\)|\( \w", text)


counts = st.one_of(st.integers(0, 3), st.integers(0, 40), st.integers(0, 3000))
any_counts = st.one_of(counts, counts, st.integers(0, 10**7), st.sampled_from([10**9, 10**12]))


TWO = st.just(2)


def tables(cells=counts, rows=TWO, columns=TWO):
    def of_shape(shape):
        return st.lists(st.lists(cells, min_size=shape[1], max_size=shape[1]), min_size=shape[0], max_size=shape[0])

    return st.tuples(rows, columns).flatmap(of_shape).filter(lambda table: any(map(any, table)))


def has_full_margins(table):
    return all(map(any, table)) and all(map(any, zip(*table, strict=True)))


def assert_known(source, known):
    """`known` gives each method's statistic, df and p, or its estimate and limits, as far as it has them."""
    table = table_of(source | {"methods": list(known)})
    for method, expected in known.items():
        values = table["results"][method]
        found = [float(values[key]) for key in ("statistic", "df", "p", "estimate", "lower", "upper") if key in values]
        assert found == pytest.approx(expected, rel=1e-6, abs=0), method
    assert_steps_recompute(table)


RESULT_SCHEMA = jsonschema.Draft7Validator(json.loads((ROOT / "schemas/result.schema.json").read_text("utf-8")))


def supported(source):
    """Whether a study's table supports each method id or family, as docs/methods.md describes the methods."""
    design, strata = source["design"], source.get("strata")
    cells = next(iter(strata.values())) if strata else source.get("counts") or source.get("pairs")
    if design in ("one-way", "distribution"):
        return {"goodness_of_fit": design == "one-way", "goodness_of_fit_exact": design == "one-way"}
    if design == "diagnostic":
        return dict.fromkeys(("ppv", "npv", "lr_positive", "lr_negative"), True) | {"npv.bayes": "prevalence" in source}
    ordered_rows, ordered_columns = (
        isinstance(variable, dict) and bool(variable.get("ordered") or variable.get("scores"))
        for variable in (source["exposure"], source["outcome"])
    )
    if design == "agreement":
        return {"kappa": True, "kappa.linear": ordered_columns, "kappa.quadratic": ordered_columns}
    if "time_unit" in source:
        return {
            **dict.fromkeys(("rate_score", "rate_ratio", "rate_difference"), True),
            "rate_exact": len(cells) == 2,
            "rate_trend": ordered_rows,
            "mh_rate_ratio": bool(strata),
        }
    if design == "meta-analysis":
        pooled = "cmh pooled_effect peto_odds_ratio mh_odds_ratio random_odds_ratio logit_risk_ratio"
        return dict.fromkeys(f"{pooled} risk_ratio odds_ratio risk_difference".split(), True)
    two_groups, two_outcomes = len(cells) == 2, len(cells[0]) == 2
    two_by_two, has_risks = two_groups and two_outcomes, "case-control" not in design
    if "pairs" in source:
        return {
            **dict.fromkeys(("stuart_maxwell", "bowker"), True),
            **dict.fromkeys(("mcnemar", "mcnemar_midp", "matched_odds_ratio"), two_by_two),
            "paired_difference": two_by_two and has_risks,
        }
    within_strata = {
        **dict.fromkeys(("cmh", "cmh_exact"), two_by_two),
        "cmh_general": True,
        "cmh_correlation": (ordered_rows or two_groups) and (ordered_columns or two_outcomes),
        "logit_odds_ratio": two_outcomes,
        "mh_risk_ratio": two_outcomes and has_risks,
    }
    return {
        **dict.fromkeys(("pearson", "fisher", "cramers_v"), True),
        **dict.fromkeys(("yates", "fisher_midp", "z_exposed_events"), two_by_two),
        **dict.fromkeys(("risk_ratio", "risk_difference"), two_outcomes and has_risks),
        "trend": (ordered_rows and two_outcomes) or (ordered_columns and two_groups),
        "odds_ratio": two_outcomes,
        "nnt": two_outcomes and design == "trial",
        "attributable_fraction": two_outcomes and (has_risks or source.get("rare_outcome", False)),
        **{name: holds and bool(strata) for name, holds in within_strata.items()},
    }


def refusals(source):
    """The messages of a study that must be refused, each of which has a mend."""
    with pytest.raises(studyreport.StudyError) as caught:
        analysed(source)
    assert all(problem.mend for problem in caught.value.problems)
    return [problem.message for problem in caught.value.problems]


def must_refuse(source):
    """The study's `test` and `measure`, if its table cannot support them. A KeyError asks for a rule in `supported`."""
    asked = [source[key] for key in ("test", "measure") if key in source]
    rules = supported(source) if asked else {}
    return {name for name in asked if not rules[name if name in rules else name.split(".")[0]]}


def assert_sound(source, detail="worked"):
    """A study is refused just when it must be, and for that reason. Any other gives a report that holds together."""
    unsupported = must_refuse(source)
    if unsupported:
        with pytest.raises(studyreport.StudyError) as caught:
            analysed(source)
        for problem in caught.value.problems:
            refused = re.search(r"([\w.]+)\W cannot be used here", problem.message)
            assert refused and refused[1] in unsupported and problem.mend, problem.message
        return
    analysis = analysed(source)
    whole = json.loads(studyreport.render(analysis, "json"))
    RESULT_SCHEMA.validate(whole)
    table = whole["tables"][0]
    assert table["conclusion"]
    assert_steps_recompute(table)
    assert_reads_cleanly(visible_text(studyreport.render(analysis, "html", detail=detail)))
    for values in table["results"].values():
        if None in values.values():
            assert values["reason"]
        elif "lower" in values:
            assert float(values["lower"]) <= float(values["upper"])


def stratified(strata, design="cohort", role="confounder", **keys):
    source = study(strata[0], design, **keys)
    del source["counts"]
    labelled = {f"S{number}": counts for number, counts in enumerate(strata, 1)}
    return source | {"strata": labelled, "stratify_by": {"name": "Site", "role": role}}


def paired(pairs, design="paired", **keys):
    shared = {"name": "Symptom", "levels": levels(len(pairs), ["Yes", "No"], "Grade ")}
    occasions = {"name": "Time", "levels": ["After", "Before"]}
    variables = (
        {"exposure": occasions, "outcome": shared} if design == "paired" else {"exposure": shared, "outcome": "Disease"}
    )
    return {"design": design, **variables, "pairs": pairs, **keys}


def one_way(counts, **keys):
    outcome = {"name": "Colour", "levels": levels(len(counts), ["Red", "Blue"], "Shade ")}
    return {"design": "one-way", "outcome": outcome, "counts": counts, **keys}


def person_time(*layers, role="confounder", **keys):
    """Each layer lists its groups as (events, time); several layers are strata."""
    names = levels(len(layers[0]), ["Exposed", "Unexposed"], "Row ")
    tables = [
        {name: {"events": n, "time": time} for name, (n, time) in zip(names, layer, strict=True)} for layer in layers
    ]
    source = {"design": "cohort", "exposure": "Exposure", "outcome": "Death", "time_unit": "person-years", **keys}
    if len(tables) == 1:
        return source | {"counts": tables[0]}
    strata = {f"S{number}": table for number, table in enumerate(tables, 1)}
    return source | {"strata": strata, "stratify_by": {"name": "Age", "role": role}}


def ratings(pairs, ordered=False, **keys):
    grades = {"name": "Grade", "levels": levels(len(pairs), ["Yes", "No"], "Grade "), "ordered": ordered}
    return {"design": "agreement", "exposure": "Rater", "outcome": grades, "pairs": pairs, **keys}


PROBLEM_SET = """\
title: Homework
seed: 1
versions: 2
problems:
  - study: a.yaml
    ask: [risk_ratio]
    vary: true
"""


def command(*arguments, first=""):
    """The command line of a process of its own. `first` is Python to run before the program."""
    return [sys.executable, "-B", "-c", f"{first}\nfrom studyreport.cli import run; run()", *map(str, arguments)]


def example(name, **keys):
    return yaml.load((ROOT / f"examples/{name}.yaml").read_text("utf-8"), yaml.BaseLoader) | keys
