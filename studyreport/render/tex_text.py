"""Text as LaTeX. Every character that TeX would obey is written so that it is printed."""

import re

from studyreport.document.blocks import Calculation
from studyreport.language.wording import Text
from studyreport.render.tex_math import aligned_rows, tex_of
from studyreport.working.symbols import symbol

_CHARACTERS = {
    **{char: f"\\{char}" for char in "#$%&_{}"},
    **{char: f"{{{char}}}" for char in "[]*"},
    **{char: f"\\textsubscript{{{digit}}}" for digit, char in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{char: f"\\textsuperscript{{{digit}}}" for digit, char in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    "⁻": r"\textsuperscript{\ensuremath{-}}",
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": "|",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "\n": r"\newline{}",
}
_COMMANDS = {"i": "emph", "sub": "textsubscript", "sup": "textsuperscript", "code": "texttt", "b": "textbf"}


def escaped(text: str) -> str:
    parts = (
        _CHARACTERS.get(char) or (f"\\ensuremath{{{found.strip()}}}" if (found := symbol(char)) else char)
        for char in text
    )
    return "".join(parts).replace("--", "-{}-").replace("--", "-{}-")


def inline(text: Text) -> str:
    parts = []
    for span in text:
        if span.note:
            parts.append(f"{{\\renewcommand{{\\thefootnote}}{{{span.text}}}\\footnote{{{inline(span.note)}}}}}")
            continue
        tex = f"${tex_of(span.row)}$" if "math" in span.styles else escaped(span.text)
        tex = re.sub(r"https?://\S+", lambda found: re.sub(r"[/.-](?=\w)", r"\g<0>\\allowbreak{}", found[0]), tex)
        tex = tex.replace(" ", "~") if "nobr" in span.styles and "math" not in span.styles else tex
        for style, command in _COMMANDS.items():
            tex = f"\\{command}{{{tex}}}" if style in span.styles else tex
        address = span.link.replace("%", r"\%").replace("#", r"\#").replace("&", r"\&")
        parts.append(f"\\href{{{address}}}{{{tex}}}" if span.link else tex)
    return "".join(parts)


def calculation_rows(calculation: Calculation) -> list[str]:
    """The rows of an aligned environment, for LaTeX and for Markdown: each line's label, its name and its forms."""
    rows = []
    for line in calculation.lines:
        first, *rest = aligned_rows(line)
        label = escaped(line.label.replace("×", " by ").replace("₀", "0"))
        rows += [f"&\\text{{{label}}} & {tex_of(line.name)} &{first}", *(f"&& &{row}" for row in rest)]
    return rows
