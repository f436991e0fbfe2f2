"""Says yes or no to a JSON Schema, for the keywords that ours use.

Loading jsonschema takes a sixth of a report's time, and it is needed only to explain a fault. A "no" is never final:
jsonschema then judges. The tests hold the two to the same answers.
"""

import re
from collections.abc import Callable
from typing import Any

_TYPES = {
    dict: ("object",),
    list: ("array",),
    str: ("string",),
    bool: ("boolean",),
    int: ("integer", "number"),
    float: ("number",),
    type(None): ("null",),
}
_NOTES = frozenset({"$schema", "title", "description", "errorMessage", "mend", "definitions", "then", "else"})
_LIMITS: dict[str, tuple[str, Callable[[Any, Any], object]]] = {
    "minItems": ("array", lambda value, limit: len(value) >= limit),
    "maxItems": ("array", lambda value, limit: len(value) <= limit),
    "minProperties": ("object", lambda value, limit: len(value) >= limit),
    "maxProperties": ("object", lambda value, limit: len(value) <= limit),
    "required": ("object", lambda value, names: all(name in value for name in names)),
    "maxLength": ("string", lambda value, limit: len(value) <= limit),
    "pattern": ("string", lambda value, pattern: re.search(pattern, value)),
    "minimum": ("number", lambda value, limit: value >= limit),
    "maximum": ("number", lambda value, limit: value <= limit),
    "exclusiveMinimum": ("number", lambda value, limit: value > limit),
    "exclusiveMaximum": ("number", lambda value, limit: value < limit),
}


def conforms(instance: object, whole: Any) -> bool:
    definitions = whole["definitions"]

    def fits(value: Any, schema: Any) -> bool:
        if isinstance(schema, bool):
            return schema
        if "$ref" in schema:
            return fits(value, definitions[schema["$ref"].removeprefix("#/definitions/")])
        types = _TYPES[int if isinstance(value, float) and value.is_integer() else type(value)]
        return all(key in _NOTES or obeys(value, types, key, rule, schema) for key, rule in schema.items())

    def obeys(value: Any, types: tuple[str, ...], keyword: str, rule: Any, schema: Any) -> bool:
        match keyword:
            case "type":
                return rule in types if isinstance(rule, str) else any(name in rule for name in types)
            case "enum":
                return any(value == item and isinstance(value, bool) == isinstance(item, bool) for item in rule)
            case "allOf" | "anyOf":
                return (all if keyword == "allOf" else any)(fits(value, option) for option in rule)
            case "if":
                return fits(value, schema.get("then" if fits(value, rule) else "else", True))
            case "items" if isinstance(rule, list):
                return "array" not in types or all(map(fits, value, rule))
            case "additionalItems":
                return "array" not in types or all(fits(item, rule) for item in value[len(schema["items"]) :])
            case "items":
                return "array" not in types or all(fits(item, rule) for item in value)
            case "properties":
                return "object" not in types or all(fits(value[key], rule[key]) for key in value if key in rule)
            case "additionalProperties":
                named = schema.get("properties", ())
                return "object" not in types or all(fits(value[key], rule) for key in value if key not in named)
        applies_to, holds = _LIMITS[keyword]
        return applies_to not in types or bool(holds(value, rule))

    try:
        return fits(instance, whole)
    except KeyError:
        return False  # A keyword that is not known here is left to jsonschema.
