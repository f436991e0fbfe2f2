"""The fonts of PDFs and of Word's figures. They come from dependencies, so that pages are the same on every machine.

The system's fonts are asked only for a character that these lack.
"""

import shutil
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import typst

from studyreport.errors import first_few
from studyreport.notices import notify

_FAMILIES = {
    "Source Serif Pro": ("font_source_serif_pro", "SourceSerifPro", "Regular It Bold BoldIt"),
    "Fira Sans": ("fontpkg_fira_sans", "FiraSans", "Regular Italic Bold BoldItalic"),
    "IBM Plex Mono": ("fontpkg_ibm_plex_mono", "IBMPlexMono", "Regular Bold"),
}
_UNSEEN = ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp")
_MOST_NAMED = 6
_CJK = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH")


class Face(NamedTuple):
    family: str
    is_bold: bool
    is_italic: bool
    path: Path


def faces() -> list[Face]:
    return [
        Face(family, "Bold" in cut, "It" in cut, Path(str(files(package)), "files", f"{stem}-{cut}.ttf"))
        for family, (package, stem, cuts) in _FAMILIES.items()
        for cut in cuts.split()
    ]


@contextmanager
def font_folder() -> Iterator[Path]:
    """Just these faces. Typst takes folders, and the packages' own hold each face twice, in no fixed order."""
    with tempfile.TemporaryDirectory(prefix="studyreport-", ignore_cleanup_errors=True) as folder:
        for face in faces():
            shutil.copyfile(face.path, Path(folder, face.path.name))
        yield Path(folder)


def _lacking(characters: str, fonts: typst.Fonts, folder: Path) -> str:
    """PDF/A allows no empty box for a character, so asking for it tells whether there would be one."""
    compiler = typst.Compiler(font_paths=fonts, root=folder)

    def is_lacking(text: str) -> bool:
        try:
            compiler.compile(
                f'#text(font: "Fira Sans", "{" ".join(text)}")'.encode(), pdf_standards=["a-2b"], timestamp=0
            )
        except typst.TypstError as error:
            return "could not be displayed" in error.message
        return False

    return "".join(filter(is_lacking, characters)) if is_lacking(characters) else ""


def needs_system_fonts(text: str, folder: Path, with_typsts: bool = False) -> bool:
    """Whether our fonts lack a character of the text. Where the system's do too, a notice says what to install."""
    seen = (char for char in sorted(set(text)) if not char.isascii() and unicodedata.category(char) not in _UNSEEN)
    if not (characters := "".join(seen)):
        return False
    foreign = _lacking(characters, typst.Fonts(False, False, [folder]), folder)
    if foreign and (lacking := _lacking(foreign, typst.Fonts(True, with_typsts, [folder]), folder)):
        tell_of(lacking)
    return bool(foreign)


def system_font_files() -> list[str]:
    """The plainest faces first, since resvg takes the first that has a character."""
    fonts = typst.Fonts(True, False).fonts()
    ranked = sorted((font.style != "normal", abs(font.weight - 400), -font.stretch, font.path or "") for font in fonts)
    return list(dict.fromkeys(path for *_, path in ranked if path))


def _package(character: str) -> str:
    if unicodedata.name(character, "").startswith(_CJK):
        return "fonts-noto-cjk"
    return "fonts-noto-color-emoji" if character >= "\U0001f000" else "fonts-noto-core"


def tell_of(lacking: str) -> None:
    named = first_few([f"{char} (U+{ord(char):04X})" for char in lacking], _MOST_NAMED)
    packages = " ".join(sorted(set(map(_package, lacking))))
    notify(
        f"no font has {named}, so the page shows boxes. Install a Noto font for that script and build again"
        f" (on Debian or Ubuntu: sudo apt-get install {packages})",
        is_incomplete=True,
    )
