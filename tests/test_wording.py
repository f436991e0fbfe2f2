"""The wording files hold sentences, and the code and the files agree on their names."""

import ast
import re

import pytest
import yaml
from jinja2 import Environment, nodes

from studyreport.designs.registry import DESIGNS, SHAPES
from studyreport.designs.standardisation.built_in import standards
from studyreport.methods.interaction import interaction_of
from studyreport.methods.registry import METHODS, names
from support import ROOT

FILES = {path.stem: yaml.load(path.read_bytes(), yaml.BaseLoader) for path in ROOT.glob("templates/wording/*.yaml")}
NAMES = {f"{topic}.{name}" for topic, sentences in FILES.items() for name in sentences}
CODE = [node for path in ROOT.glob("studyreport/**/*.py") for node in ast.walk(ast.parse(path.read_bytes()))]
# These calls take the name without its file.
SHORT = {"label": "labels", "finding": "findings", "caution": "findings", "said": "findings", "withhold": "withheld"}
SHORT |= {"tabulate": "working"}


def texts(sentence):
    return [sentence] if isinstance(sentence, str) else [text for case in sentence.values() for text in texts(case)]


TEMPLATES = [Environment().parse(text) for sentences in FILES.values() for text in texts(sentences)]
PIECES = {id(part) for node in CODE if isinstance(node, ast.JoinedStr) for part in node.values}
STRINGS = {n.value for n in CODE if isinstance(n, ast.Constant) and isinstance(n.value, str) and id(n) not in PIECES}
STRINGS |= {node.value for tree in TEMPLATES for node in tree.find_all(nodes.Const) if isinstance(node.value, str)}


def names_in_code():
    """Each has {} for a part that is worked out."""
    joined = (node.values for node in CODE if isinstance(node, ast.JoinedStr))
    patterns = {"".join(part.value if isinstance(part, ast.Constant) else "{}" for part in parts) for parts in joined}
    for text in STRINGS | patterns:
        if re.fullmatch(r"\w+\.[\w.{}-]+", text) and text.partition(".")[0] in FILES:
            yield text
    for call in (node for node in CODE if isinstance(node, ast.Call) and node.args):
        topic = SHORT.get(getattr(call.func, "attr", getattr(call.func, "id", "")))
        if topic and isinstance(call.args[0], ast.Constant):
            yield f"{topic}.{call.args[0].value}"


def matches(pattern):
    expression = re.compile(re.escape(pattern).replace(r"\{\}", "(.+?)"))
    return [match for name in NAMES if (match := expression.fullmatch(name))]


def test_every_name_in_the_code_has_a_sentence():
    wanted = {*names_in_code(), *(f"references.{key}" for method in METHODS.values() for key in method.citations)}
    wanted |= {f"methods.{method.id}" for method in METHODS.values() if method.kind in ("test", "check")}
    wanted |= {f"questions.scenario_{design.id}" for design in DESIGNS}
    assert sorted(name for name in wanted if not matches(name)) == []


def test_every_sentence_is_named_in_the_code():
    """A part that is worked out must be a word of the code, the id of a method or a design, or a role."""
    interactions = {interaction_of(shape.effect).id for shape in SHAPES if shape.effect}
    words = STRINGS | set(names()) | interactions | {design.id for design in DESIGNS} | {"mediator"}
    words |= set(re.findall(r"\w+", "".join(path.read_text("utf-8") for path in ROOT.glob("templates/practice*"))))
    words |= {standard["source"] for standard in standards().values()}
    built = {"working": "effects_{}", "labels": "marks_{}"}
    patterns = {*names_in_code(), *(f"{topic}.{name}" for topic, name in built.items())}
    used = {match[0] for pattern in patterns for match in matches(pattern) if set(match.groups()) <= words}
    assert sorted(NAMES - used) == []


@pytest.mark.parametrize("kind", ["For", "If", "Assign", "Macro", "Compare", "BinExpr", "Test", "Getitem", "Call"])
def test_no_sentence_loops_compares_or_computes(kind):
    found = [node for tree in TEMPLATES for node in tree.find_all(getattr(nodes, kind))]
    assert found == []
