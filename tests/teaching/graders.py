"""Graders of our own, which read the exports.

The cloze grader follows the syntax that Moodle's multianswer question type reads; the other evaluates the conditions
of QTI 1.2.
"""

import html
import io
import re
import zipfile
from xml.etree import ElementTree

# Moodle 4 lets a # pass after an &, as in an entity. Its newest parser lets only a backslash escape one.
ESCAPES = {"old": ("\\", "&", "&amp;"), "new": ("\\",)}


def parted(text, sign, escapes):
    pieces = [""]
    for character in text:
        if character == sign and not pieces[-1].endswith(escapes):
            pieces.append("")
        else:
            pieces[-1] += character
    return pieces


def shown(text):
    """Moodle decodes entities and drops the backslash before a #. A browser then reads the result as HTML."""
    stored = html.unescape(text).replace("\\#", "#")
    assert "<" not in stored
    return html.unescape(stored)


class Field:
    def __init__(self, weight, kind, body, escapes):
        self.weight, self.kind, self.alternatives = int(weight), kind, []
        for alternative in parted(body, "~", escapes):
            mark, rest = re.fullmatch(r"(=|%\d+%)?(.*)", alternative).groups("")
            answer, *feedback = parted(rest, "#", escapes)
            share = 1 if mark == "=" else int(mark.strip("%") or 0) / 100
            self.alternatives.append((share, shown(answer), shown("#".join(feedback))))

    def mark(self, response):
        for share, answer, feedback in self.alternatives:
            if self.kind == "NUMERICAL":
                assert re.fullmatch(r"-?[\d.]+(e-\d+)?:[\d.]+(e-\d+)?", answer)
                centre, tolerance = map(float, answer.split(":"))
                if abs(response - centre) <= tolerance:
                    return share * self.weight, feedback
            elif response == answer:
                return share * self.weight, feedback
        return 0, ""


def questions(built, kind):
    files = (content for _, content in built.rendering.files("moodle", "set"))
    return [each for text in files for each in ElementTree.fromstring(text).findall(f"question[@type='{kind}']")]


def fields(question):
    """They must be the same under either parser."""
    text = question.findtext("questiontext/text")
    found = re.findall(r"\{(\d+):([A-Z_]+):([^}]*)\}", text)
    assert text.count("{") == text.count("}") == len(found)
    old, new = ([Field(*parts, escapes) for parts in found] for escapes in ESCAPES.values())
    assert [field.alternatives for field in old] == [field.alternatives for field in new]
    return new


def groups(built):
    with zipfile.ZipFile(io.BytesIO(built.file("qti"))) as package:
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        quiz = ElementTree.fromstring(package.read(manifest.find(".//{*}resource/{*}file").get("href")))
    for node in quiz.iter():
        node.tag = node.tag.partition("}")[2]
    names = [node.get("ident") for node in quiz.iter() if node.tag in ("section", "item")]
    assert len(names) == len(set(names))
    return quiz.findall("assessment/section/section")


def holds(condition, response):
    if condition.tag in ("conditionvar", "and", "or"):
        return (any if condition.tag == "or" else all)(holds(part, response) for part in condition)
    if condition.tag == "other":
        return True
    assert re.fullmatch(r"-?\d+(\.\d{1,4})?", condition.text)
    bound = float(condition.text)
    return {"varequal": response == bound, "vargte": response >= bound, "varlte": response <= bound}[condition.tag]


def score(item, response):
    met = [rule for rule in item.iter("respcondition") if holds(rule.find("conditionvar"), response)]
    return max(int(rule.findtext("setvar", "0")) for rule in met)
