"""Turns messages into text with the sentences in templates/wording. Users' text only ever enters as a value."""

import html
import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml
from jinja2 import DictLoader, TemplateError

from studyreport.errors import Problem, StudyError, quote, suggest
from studyreport.language.templating import environment
from studyreport.resources import TEMPLATES
from studyreport.working.layout import Row, notation

_TAG = re.compile(r"<(/?)(b|i|sub|sup|math|nobr|cite)>")
CITATION = "cite"
PLACE = "place"
"""The styles of a citation, and of the name of a table or a figure, until their numbers are known."""
_CODE = re.compile(r"{{.*?}}|{%.*?%}", re.DOTALL)
_SPACES = re.compile(r"[ \n]+")
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Message:
    """A key of the wording, `file.name`, and the facts that its sentence needs."""

    __slots__ = ("facts", "key")

    def __init__(self, key: str, /, **facts: object) -> None:
        self.key = key
        self.facts = facts

    @property
    def code(self) -> str:
        return self.key.partition(".")[2]


class Span(NamedTuple):
    text: str
    styles: frozenset[str] = frozenset()
    """Of b, i, sub, sup, nobr, code, and math, which marks the text as notation."""
    link: str = ""
    formula: Row = ()
    """Of an author's mathematics. `text` then says the same in plain characters."""
    note: tuple["Span", ...] = ()
    """A footnote, of which `text` is the mark."""

    @property
    def row(self) -> Row:
        """Of a span of mathematics."""
        return self.formula or notation(self.text)

    @property
    def is_pending(self) -> bool:
        return CITATION in self.styles or PLACE in self.styles


Text = tuple[Span, ...]
Sentence = str | tuple[str, Mapping[str, "Sentence"]]
"""A template; or the name of a fact, and a sentence for each of its values."""


def verbatim(text: str) -> Text:
    return (Span(text),)


@lru_cache(maxsize=1024)
def spans(markup: str) -> Text:
    """Reads the few tags that the wording may use. Everything else is text."""
    parts = _TAG.split(markup)
    found = []
    styles = frozenset[str]()
    for index in range(0, len(parts), 3):
        if index:
            closing, name = parts[index - 2 : index]
            styles = styles - {name} if closing else styles | {name}
        if parts[index]:
            found.append(Span(html.unescape(parts[index]), styles))
    return tuple(found)


def plain_text(text: Text) -> str:
    return "".join([_plain(span) if span.styles else span.text for span in text])


def _plain(span: Span) -> str:
    if span.formula:
        return span.text
    if CITATION in span.styles:
        return ""
    if "math" in span.styles:
        lowered = re.sub(r"_(\d)", lambda match: match[1].translate(_LOWERED), span.text.replace("^2", "²"))
        return lowered.replace("{", "").replace("}", "")
    if "sup" in span.styles:
        return span.text.translate(_RAISED)
    return span.text.translate(_LOWERED) if "sub" in span.styles else span.text


class Wording:
    """A file in a user's `wording/` folder replaces the sentences that it names, and leaves the rest."""

    def __init__(self, folder: Path | None, filters: Mapping[str, Callable[..., object]]) -> None:
        self._folder = folder
        self._sources: dict[str, str] = {}
        self._environment = environment(DictLoader(self._sources), builtin_only=folder is None)
        self._environment.filters.update(filters)
        self._files: dict[str, dict[str, Sentence]] = {}
        self._replaced: dict[str, tuple[Path, int]] = {}

    def has(self, key: str) -> bool:
        topic, _, name = key.partition(".")
        return name in self._file(topic)

    def markup(self, key: str, facts: Mapping[str, object]) -> str:
        topic, _, name = key.partition(".")
        sentence = self._file(topic)[name]
        try:
            case, source = _chosen(f"wording/{key}", sentence, facts, _builtin(topic)[name])
            if "{" in source:
                self._sources[case] = source
                source = self._environment.get_template(case).render(facts)
        except (
            TemplateError,
            ArithmeticError,
            LookupError,
            AttributeError,
            TypeError,
            ValueError,
            RecursionError,
        ) as error:
            if key not in self._replaced:
                raise
            path, line = self._replaced[key]
            mend = "Mend the sentence, or remove it to use the built-in one."
            raise StudyError([Problem(f"template error in {quote(key)}: {error}", mend, str(path), line, 1)]) from None
        return (_SPACES.sub(" ", source) if "\n" in source or "  " in source else source).strip()

    def _file(self, topic: str) -> dict[str, Sentence]:
        if topic not in self._files:
            name = Path("wording", f"{topic}.yaml")
            sentences = dict(_builtin(topic))
            if self._folder and (path := self._folder / name).is_file():
                for key, text, line in _read(path):
                    if _is_retired(f"{topic}.{key}", text):
                        continue
                    if key not in sentences:
                        mend = suggest(key, sentences, "names")
                        raise StudyError([Problem(f"no sentence is called {quote(key)}", mend, str(path), line, 1)])
                    if f"{topic}.{key}" in self._replaced:
                        raise StudyError([Problem(f"{quote(key)} is given twice", "Keep one.", str(path), line, 1)])
                    sentences[key], self._replaced[f"{topic}.{key}"] = text, (path, line)
            self._files[topic] = sentences
        return self._files[topic]


def _chosen(name: str, sentence: Sentence, facts: Mapping[str, object], builtin: Sentence) -> tuple[str, str]:
    """A fact picks the case of its value, else yes or no. Only one that the built-in sentence uses may be missing."""
    while not isinstance(sentence, str):
        path, cases = sentence
        value: object = facts
        for step in path.split("."):
            value = value.get(step, ...) if isinstance(value, Mapping) else getattr(value, step, ...)
        if value is ... and repr(path) not in repr(builtin):
            raise ValueError(f"there is no fact {quote(path)}")
        truth = ("yes", "true") if value and value is not ... else ("no", "false")
        own = [str(value)] if isinstance(value, str | int) else []
        if (case := next((case for case in (*own, *truth, "other") if case in cases), None)) is None:
            raise ValueError(f"{quote(path)} is {value!r}, which has no sentence; add one, or 'other'")
        name = f"{name}/{case}"
        sentence = cases[case]
    return name, sentence


def _sentence(node: yaml.Node) -> Sentence:
    if isinstance(node, yaml.ScalarNode):
        return str(node.value)
    ((fact, cases),) = node.value
    return fact.value, {case.value: _sentence(inner) for case, inner in cases.value}


def _read(path: Path) -> list[tuple[str, Sentence, int]]:
    """Each sentence's name, text and line."""
    line = 1
    found = []
    try:
        root = yaml.compose(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for key, text in root.value if root else ():
            line = key.start_mark.line + 1
            found.append((str(key.value), _sentence(text), line))
        return found
    except (yaml.YAMLError, TypeError, ValueError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else line
    mend = "Write each one as 'name: >-', with its text indented on the lines below."
    raise StudyError([Problem("this is not a list of named sentences", mend, str(path), line, 1)])


@cache
def _builtin(topic: str) -> Mapping[str, Sentence]:
    return {name: text for name, text, _ in _read(TEMPLATES / "wording" / f"{topic}.yaml")}


@cache
def _retired() -> list[str]:
    lines = (TEMPLATES / "retired-sentences.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def _is_retired(key: str, sentence: Sentence) -> bool:
    """Whether a user's sentence has a retired name, says one, or uses a fact that it is no longer given."""
    text = repr(sentence)
    for name, _, fact in (line.partition(" ") for line in _retired()):
        if fact and name == key and re.search(rf"(?<![\w.]){fact}\b", _code_of(sentence)):
            return True
        if not fact and (name == key or re.search(rf"{re.escape(name)}\W+\|\s*say", text)):
            return True
    return False


def _code_of(sentence: Sentence) -> str:
    """The parts of a sentence in which a word is a fact, and not prose."""
    if isinstance(sentence, str):
        return " ".join(_CODE.findall(sentence))
    fact, cases = sentence
    return " ".join([fact, *map(_code_of, cases.values())])


def notices(folder: Path) -> list[str]:
    """Of a user's sentences, those that no report says any longer."""
    paths = [path for path in sorted(folder.glob("wording/*.yaml")) if (TEMPLATES / "wording" / path.name).exists()]
    return [
        f"{path}:{line}: notice: the sentence {quote(key)} is no longer used"
        for path in paths
        for key, sentence, line in _read(path)
        if _is_retired(f"{path.stem}.{key}", sentence)
    ]


def sentence_names(topic: str) -> list[str]:
    return list(_builtin(topic))
