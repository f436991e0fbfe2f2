"""Changes to YAML text. PyYAML's own loader says what the new text holds."""

import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from studyreport.build.yaml_rewriting import rewritten
from studyreport.errors import StudyError

TEXT = """\
# 1
a: one   # 2
b:       # 3
  # 4
  c: [x, "y # z",   # 5
      w]
  d: {e: f, g: h}  # 6
  empty:
list:
- p: q   # 7
  r: s
# 8
- t
block: |  # 9
  some # text
  more
last: "#"  # 10
"""
WORDS = st.sampled_from(["a", "c", "e", "x", "", "No", "1,5", "a: b", "é", "-", "l1\n\tl2\n", " l1\nl2\n", "null"])
KEYS = st.sampled_from(["a", "c", "d", "p", "new", "two words", "1", "k: v"])
VALUES = st.recursive(
    WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3), max_leaves=5
)


def load(text):
    return yaml.load(text, yaml.BaseLoader)


def changed(data, value):
    """The value with something in it replaced, added or removed."""
    step = data.draw(st.sampled_from(["descend", "descend", "replace", "add", "remove"]))
    if isinstance(value, str) or not value or step == "replace":
        return data.draw(VALUES)
    items = list(value.items() if isinstance(value, dict) else enumerate(value))
    index = data.draw(st.integers(0, len(items) - 1))
    if step == "add":
        items.insert(index + data.draw(st.booleans()), (data.draw(KEYS), data.draw(VALUES)))
    elif step == "remove":
        del items[index]
    else:
        items[index] = (items[index][0], changed(data, items[index][1]))
    return dict(items) if isinstance(value, dict) else [item for _, item in items]


@settings(max_examples=300)
@given(st.data())
def test_any_change_gives_the_values_and_keeps_every_comment(data):
    values = load(TEXT)
    for key in data.draw(st.lists(st.sampled_from([*values, "new"]), min_size=1, max_size=3, unique=True)):
        values[key] = changed(data, values.get(key, ""))
    values.pop(data.draw(st.sampled_from([*values, "none"])), None)
    text = rewritten(TEXT, values)
    assert load(text) == values
    assert sorted(map(int, re.findall(r"# (\d+)", text))) == list(range(1, 11))


def test_only_what_differs_is_written():
    values = load(TEXT)
    values["b"]["d"] = {"E": "f", "g": "i"}
    assert rewritten(TEXT, values) == TEXT.replace("{e: f, g: h}", "{E: f, g: i}")


def test_an_alias_keeps_its_value_when_its_anchor_changes():
    values = {"a": ["1", "3"], "b": ["1", "2"]}
    assert load(rewritten("a: &x [1, 2]\nb: *x\n", values)) == values


def test_a_merged_key_cannot_be_removed():
    with pytest.raises(StudyError, match="cannot make this change"):
        rewritten("a: &x {k: v}\nb: {<<: *x, l: w}\n", {"a": {"k": "v"}, "b": {"l": "w"}})
