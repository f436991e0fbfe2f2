"""What changed between two JSON results, or two folders of them, as Markdown for a pull request."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from studyreport.errors import Problem, StudyError
from studyreport.render.markdown_text import escaped

_MOST_CHARACTERS = 60_000
"""A comment on GitHub holds 65,536."""
_MOST_ROWS = 25
_NUMBERS = ("estimate", "lower", "upper", "statistic", "df", "p")
_ABSENT = "—"
Row = tuple[str, str, str]
Result = Mapping[str, Any]


def _read(path: Path, must_be_ours: bool) -> Result | None:
    try:
        found = json.loads(path.read_bytes())
    except OSError as error:
        raise StudyError([Problem(f"cannot read the file: {error.strerror}", "Check the path.", str(path))]) from None
    except (ValueError, RecursionError) as error:
        if not must_be_ours and b"studyreport" not in path.read_bytes()[:200]:
            return None
        line = getattr(error, "lineno", 1)
        column = getattr(error, "colno", 1)
        problem = Problem("this is not JSON", "Build it again with -f json.", str(path), line, column)
        raise StudyError([problem]) from None
    if isinstance(found, dict) and "format" in found and ("tables" in found or "versions" in found):
        if found["format"] != 1:
            raise StudyError([Problem("this result has a later format", "Upgrade studyreport.", str(path))])
        return found
    if must_be_ours:
        raise StudyError([Problem("this is not a result of studyreport", "Build one with -f json.", str(path))])
    return None


def _files(folder: Path) -> dict[str, Path]:
    paths = (path for path in folder.rglob("*.json") if path.is_file())
    named = {path.relative_to(folder).as_posix(): path for path in paths}
    return {name: path for name, path in named.items() if not any(part.startswith(".") for part in name.split("/"))}


def _differ(old: object, new: object) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return not math.isclose(old, new, rel_tol=1e-9)
    return old != new


def _shown(values: Result, digits: int) -> str:
    def number(key: str) -> str:
        value = values.get(key)
        if isinstance(value, int | float):
            return f"{value:.{digits}g}"
        return {"inf": "∞", "-inf": "−∞"}.get(str(value), "no value")

    if "estimate" in values:
        limits = f" ({number('lower')} to {number('upper')})" if values.get("lower") is not None else ""
        return number("estimate") + limits
    return ", ".join(f"{key} = {number(key)}" for key in ("statistic", "df", "p") if key in values)


def _result_row(name: str, old: Result, new: Result) -> Iterator[Row]:
    """With enough digits to show the change."""
    if any(_differ(old.get(key), new.get(key)) for key in _NUMBERS):
        digits = next((digits for digits in range(3, 12) if _shown(old, digits) != _shown(new, digits)), 12)
        yield name, _shown(old, digits) or _ABSENT, _shown(new, digits) or _ABSENT


def _counts(counts: object) -> str:
    return " / ".join(", ".join(map(str, row)) for row in counts) if isinstance(counts, list) else _ABSENT


def _facts(table: Result) -> dict[str, str]:
    facts = {key.capitalize(): str(table.get(key, _ABSENT)) for key in ("design", "alpha", "alternative")}
    for role in ("exposure", "outcome"):
        variable = table.get(role, {})
        facts[role.capitalize()] = f"{variable.get('name')}: {', '.join(variable.get('levels', ()))}"
    facts["Counts"] = _counts(table.get("counts") or table.get("distributions", {}).get("joint"))
    facts["Person-time"] = ", ".join(map(str, table.get("time", ()))) or _ABSENT
    facts |= {f"Main {role}": str(table["primary"].get(role) or _ABSENT) for role in ("test", "measure")}
    facts["Findings"] = ", ".join(finding["code"] for finding in table["findings"]) or _ABSENT
    return facts | {f"Counts, {part['label']}": _counts(part["counts"]) for part in table.get("strata", ())}


def _table_rows(old: Result, new: Result) -> Iterator[Row]:
    before = _facts(old)
    after = _facts(new)
    facts = [(name, before.get(name, _ABSENT), after.get(name, _ABSENT)) for name in before | after]
    yield from (row for row in facts if row[1] != row[2] and not row[0].startswith("Counts, "))
    primary = [name for table in (new, old) for name in table["primary"].values() if name]
    for name in dict.fromkeys([*primary, *new["results"], *old["results"]]):
        yield from _result_row(name, old["results"].get(name, {}), new["results"].get(name, {}))
    yield from (row for row in facts if row[1] != row[2] and row[0].startswith("Counts, "))
    for kind in ("contrasts", "strata"):
        earlier = {part["label"]: part["results"] for part in old.get(kind, ())}
        for part in new.get(kind, ()):
            if name := part["primary"]["measure"]:
                was = earlier.get(part["label"], {}).get(name, {})
                yield from _result_row(f"{name}, {part['label']}", was, part["results"][name])


def _table_changes(old: Result, new: Result) -> list[str]:
    rows = list(_table_rows(old, new))
    parts = []
    if rows:
        shown = rows[:_MOST_ROWS]
        lines = [f"| {' | '.join(escaped(' '.join(text.split())[:300]) for text in row)} |" for row in shown]
        parts.append("\n".join(["| What | Old | New |", "| --- | --- | --- |", *lines]))
        parts += [f"And {len(rows) - _MOST_ROWS:,} more."] if len(rows) > _MOST_ROWS else []
    if old["conclusion"] != new["conclusion"]:
        both = (("Old", old), ("New", new))
        parts += [f"**{which} conclusion:** {escaped(table['conclusion'])}" for which, table in both]
    return parts


def _changes(old: Result | None, new: Result | None) -> list[str]:
    if old is None or new is None:
        which = "Added" if old is None else "Removed"
        conclusions = [f"> {escaped(table['conclusion'])}" for table in (new or {}).get("tables", ())]
        return [f"{which}.", *conclusions[:_MOST_ROWS]] if old or new else []
    if "versions" in old or "versions" in new:
        before, after = (
            {version["id"]: version["problems"] for version in result.get("versions", ())} for result in (old, new)
        )
        changed = [name for name in before | after if before.get(name) != after.get(name)]
        return [f"Versions added, removed or changed: {escaped(', '.join(changed))}."] if changed else []
    before, after = ({table["id"]: table for table in result["tables"]} for result in (old, new))
    parts = []
    for name in after | before:
        is_in_both = name in before and name in after
        found = _table_changes(before[name], after[name]) if is_in_both else ["Added." if name in after else "Removed."]
        if found and len(before | after) > 1:
            parts.append(f"#### {escaped(name)}")
        parts += found
    return parts


def compare(old: Path, new: Path) -> str:
    for path in (old, new):
        if not path.exists() or (old.is_dir() != new.is_dir() and old.exists() and new.exists()):
            message = (
                "there is no such file or folder" if not path.exists() else "a file cannot be compared with a folder"
            )
            raise StudyError([Problem(message, "Give two JSON results, or two folders of them.", str(path))])
    sides = [_files(path) if path.is_dir() else {new.name: path} for path in (old, new)]
    sections = []
    compared = 0
    for name in sorted(sides[0] | sides[1]):
        results = [_read(side[name], must_be_ours=not old.is_dir()) if name in side else None for side in sides]
        compared += any(results)
        try:
            parts = _changes(*results)
        except (AttributeError, KeyError, TypeError):
            raise StudyError([Problem("this result is incomplete", "Build both again with -f json.", name)]) from None
        sections += ["\n\n".join([f"### {escaped(name)}", *parts])] if parts else []
    if not compared:
        raise StudyError([Problem("neither folder holds a JSON result", "Build them with -f json.", str(new))])
    changed = f"## Changes in the results\n\n{len(sections):,} of {compared:,} changed."
    text = changed if sections else "No changes in the results."
    for index, section in enumerate(sections):
        if len(text) + len(section) > _MOST_CHARACTERS:
            return f"{text}\n\nThe other {len(sections) - index:,} are left out for length.\n"
        text += f"\n\n{section}"
    return text + "\n"
