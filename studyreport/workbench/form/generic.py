"""A field for any key, from what the schema says of it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from typing import Any

import yaml

from studyreport.build.yaml_rewriting import Plain, plain
from studyreport.designs.common.shape import Schema
from studyreport.errors import StudyError
from studyreport.labels import as_yaml, folded, tidy
from studyreport.study import compose
from studyreport.study.nodes import Faults
from studyreport.study.schema import schema_of
from studyreport.study.source import text_in
from studyreport.workbench.form.fields import Choice, Field, Group, Part
from studyreport.workbench.form.values import Address, Values

_FLAGS = (Choice("true", "Yes"), Choice("false", "No"))
_AS_FLAG = {"yes": "true", "no": "false"}
_ABOUT_SYNTAX = re.compile(r" [^.]*'\w+: \w+'[^.]*\.")
"""A later sentence of a description that cites a line of YAML."""
_LONG = 10_000
"""A text that may be longer than this gets a box of several lines."""


def _definitions() -> Schema:
    found: Schema = schema_of("problem-set")["definitions"]
    return found


def resolved(schema: Schema) -> Schema:
    """With what it refers to. Of a key that takes one value or a list, the one."""
    name = schema.get("$ref", "").rpartition("/")[2]
    inner = _definitions()[name] if name else next(iter(schema.get("allOf", ())), schema.get("else"))
    if inner is None:
        return schema
    own = {key: value for key, value in schema.items() if key not in ("$ref", "allOf", "else")}
    return resolved(inner) | own | ({"is_flag": True} if name == "flag" else {})


def keys_of(*path: str, kind: str = "study") -> dict[str, Schema]:
    """Those that may stand under this path of keys."""
    schema = schema_of(kind)
    for key in path:
        schema = resolved(schema["properties"][key])
        schema = resolved(schema["items"]) if schema.get("type") == "array" else schema
    return {key: resolved(each) for key, each in schema.get("properties", {}).items()}


def _choices(schema: Schema) -> list[Choice]:
    if schema.get("is_flag") or schema.get("type") == "boolean":
        return list(_FLAGS)
    words = (word for option in (schema, *schema.get("anyOf", ())) for word in option.get("enum", ()))
    return [Choice(str(word), str(word)) for word in words]


def select(name: object, label: str, value: str, choices: Iterable[Choice], none: str, **more: Any) -> Field:
    """A value that is not among the choices is added to them, so that the form shows what the file holds."""
    listed = [Choice("", none), *choices]
    known = {folded(choice.value): choice.value for choice in listed}
    if folded(value) not in known:
        listed.append(Choice(value, value))
    return Field(kind="select", name=name, label=label, value=known.get(folded(value), value), choices=listed, **more)


def _flow(value: Plain) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{as_yaml(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else as_yaml(value)


def as_code(value: Plain) -> str:
    if isinstance(value, dict):
        return "\n".join(f"{as_yaml(key)}: {_flow(each)}" for key, each in value.items())
    return _flow(value) if isinstance(value, list) else value or ""


def as_lines(text: str) -> str:
    clean = text_in(text.encode(), "").rstrip()
    return f"{clean}\n" if "\n" in clean else clean.strip()


def from_code(text: str) -> Plain:
    """What is not a list or a mapping is text, such as a pasted table."""
    lines = as_lines(text)
    with suppress(StudyError, yaml.YAMLError):
        faults = Faults("", lines)
        value = plain(compose.from_yaml(faults))
        if not (faults or isinstance(value, str)):
            return value
    return lines


def _numbers(text: str) -> Plain:
    """The brackets may be left out."""
    return re.findall(r"[^\s,;\[\]]+", text)


def label_of(key: str) -> str:
    return key.replace("_", " ").capitalize()


def field_for(values: Values, at: Address, schema: Schema, label: str = "", placeholder: str = "") -> Part:
    value = values.get(at)
    label = label or label_of(str(at[-1]))
    help = _ABOUT_SYNTAX.sub("", schema.get("description", ""))
    example = re.search(rf"as in {re.escape(str(at[-1]))}: (.+)", schema.get("errorMessage", ""))
    placeholder = placeholder or (f"such as {example[1]}" if example else "")
    kinds = schema.get("type", [])
    if "properties" in schema and "if" not in schema and isinstance(value, dict | None):
        members = fields_for(values, at, {key: resolved(each) for key, each in schema["properties"].items()})
        return Group(name=at, at=at, title=label, summary=help, members=members, layout="folded")
    common: dict[str, Any] = {"name": at, "at": at, "label": label, "help": help, "placeholder": placeholder}
    if (choices := _choices(schema)) and isinstance(value, str | None):
        chosen = _AS_FLAG.get(folded(value or ""), value or "")
        return select(value=chosen, choices=choices, none="Not stated", change=partial(values.set, at), **common)
    if isinstance(value, dict | list) or "array" in kinds or "object" in kinds or "if" in schema:
        read = _numbers if schema.get("items", {}).get("type") == "number" else from_code
        return Field(kind="code", value=as_code(value), change=lambda text: values.set(at, read(text)), **common)
    if schema.get("maxLength", 0) > _LONG and at[-1] not in ("title", "seed", "roster", "table"):
        lines = (value or "").rstrip()
        return Field(kind="lines", value=lines, change=lambda text: values.set(at, as_lines(text)), **common)
    return Field(kind="text", value=tidy(value or ""), change=lambda text: values.set(at, tidy(text)), **common)


def fields_for(values: Values, at: Address, keys: dict[str, Schema], but: Iterable[str] = ()) -> list[Part]:
    shown = set(but)
    return [field_for(values, (*at, key), schema) for key, schema in keys.items() if key not in shown]
