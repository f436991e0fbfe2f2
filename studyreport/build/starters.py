"""Commented study files to start from."""

from pathlib import Path

from studyreport.build.writing import write_atomically
from studyreport.errors import Problem, StudyError
from studyreport.resources import SCHEMAS, TEMPLATES


def starter_names() -> list[str]:
    return sorted(path.stem for path in (TEMPLATES / "starters").glob("*.yaml"))


def starter(name: str, data: Path | None = None, folder: Path = Path(), sheet: str = "") -> str:
    """The first line points an editor's YAML language server at the installed schema."""
    if data:
        from studyreport.build.data_starter import starter_from_data

        body = starter_from_data(name, data, folder, sheet)
    else:
        body = (TEMPLATES / "starters" / f"{name}.yaml").read_text(encoding="utf-8")
    schema = SCHEMAS / f"{name if name == 'problem-set' else 'study'}.schema.json"
    return f"# yaml-language-server: $schema={schema.as_uri()}\n{body}"


def write_starter(text: str, path: Path) -> None:
    if path.exists() or path.is_symlink():
        raise StudyError([Problem("this file already exists", "Choose another name, or delete it first.", str(path))])
    write_atomically(path, text)
