"""Schemas, docs and packaging agree with the code."""

import json
import re
import subprocess
import sys
import zipfile

import jsonschema
import pytest

from bench_support import workbench_in
from generate import schemas
from studyreport.designs.registry import SHAPES
from studyreport.language.templating import template_names
from studyreport.methods.registry import METHODS
from support import ROOT


def doc(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def properties(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", {}).items()
        for value in schema.values():
            yield from properties(value)


@pytest.mark.parametrize("name", schemas())
def test_schemas_are_current_valid_and_described(name):
    text = (ROOT / "schemas" / name).read_text("utf-8")
    assert text == schemas()[name], "Run: python schemas/generate.py"
    jsonschema.Draft7Validator.check_schema(json.loads(text))
    assert [key for key, schema in properties(json.loads(text)) if "description" not in schema] == []


@pytest.mark.parametrize("name", ["study.schema.json", "problem-set.schema.json"])
def test_an_editor_can_name_an_unknown_key(name):
    """The YAML language server shows an object's `errorMessage` in place of "Property X is not allowed"."""
    closed = []
    json.loads(schemas()[name], object_hook=lambda part: closed.append(part) or part)
    closed = [part for part in closed if part.get("additionalProperties") is False]
    assert closed
    assert [part for part in closed if "errorMessage" in part] == []


@pytest.mark.parametrize("part", ["study", "data_file", "table_result", "method_result"])
def test_no_two_designs_have_the_same_key(part):
    keys = [name for shape in SHAPES for name in getattr(shape.keys, part)]
    assert len(keys) == len(set(keys)) > 0


def test_the_docs_name_every_key_of_a_study():
    keys = {key for key, _ in properties(json.loads(schemas()["study.schema.json"]))}
    pages = " ".join(path.read_text("utf-8") for path in (ROOT / "docs").glob("*.md"))
    assert [key for key in keys if f"`{key}`" not in pages] == []


@pytest.mark.parametrize("page", ["methods.md", "validation.md"])
def test_the_docs_have_a_row_for_every_method(page):
    rows = [line.split("|") for line in doc(page).splitlines() if line.startswith("| `")]
    named = {name for row in rows if row[2].strip() for name in re.findall(r"`([\w.]+)`", row[1])}
    assert set(METHODS) - named == set()


def test_a_wheel_works_outside_the_checkout(tmp_path, browser):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {f"studyreport/_packed/templates/{name}" for name in template_names()} <= set(wheel.namelist())
        wheel.extractall(tmp_path)
    # Python puts the working folder first on its path, so this runs the unpacked wheel.
    for arguments in (["new", "cohort", "s.yaml"], ["build", "s.yaml", "-f", "html,json"]):
        subprocess.run([sys.executable, "-m", "studyreport", *arguments], cwd=tmp_path, check=True)
    assert "_packed/schemas" in (tmp_path / "s.yaml").read_text("utf-8")
    assert "a risk ratio of 1.61" in (tmp_path / "reports/s.html").read_text("utf-8")
    with workbench_in(browser, tmp_path, "s.yaml") as user:
        user.sees("a risk ratio of 1.61")
