"""Tells how a text file was saved.

Windows-1252 is the only code page that is assumed, and only if the words read as Western European ones. Statistical
detectors need running text: on the few short labels of a data file they are wrong about as often as right.
"""

import codecs
import re
from collections.abc import Iterable

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_OTHERS = ("gbk", "big5", "cp932", "cp949", "cp1250", "cp1251", "cp1253", "cp1254", "mac_roman", "cp850")
_WORD = re.compile(rb"[0-9@-{}~\x80-\x9f\xa1-\xff]+")
_SMALL = "ß-öø-ÿœšž"
_CAPITAL = "À-ÖØ-ÞŒŠŽŸ"
_ACCENTED = _SMALL + _CAPITAL
_LETTER = f"[A-Za-z{_ACCENTED}]"
_TWO_BYTES = (
    "[àáäåæçéèíóöøúüþ][a-záàóú]|[ÀÁÄÅÆÇÉÈÍÓÖØÚÜÞ][abdlmnrstvzLNRSáàóú]|µ[gLlmMsUV]|°[CFNSEW]|[£€][mkM]|’[stn]"
    "|[“‘„«¿¡][AEIOYaeioy]|[—–…•†‡]{2}|[àèé°€…][”»’]"
)
_NEVER = re.compile(f"\ufffd|Ã[¡-¿€‚ƒ„†‡ˆ‰Š‹ŒŽ˜šœžŸ]|Â[£°±²³µ]|â€|[{_ACCENTED}]{{5}}")
"""A byte that Windows-1252 lacks, UTF-8 mixed in, or a word of another alphabet."""
_UNLIKELY = re.compile(
    "|".join(
        (
            # Other scripts: rare signs, signs in odd places, and words without one plain letter.
            "[¤¦¨¬¯¸¶ˆ˜ƒŸÐ]",
            f"(?<![0-9A-Za-z{_SMALL}])[ªº®](?![CF]$)|[^ -~{_SMALL}²][¹²³©]|[^ -~«“][¿¡]|[¹²³¼½¾§¥¢©±÷][{_ACCENTED}]",
            f"^(?![àèéåøöáíóôÀÈÉÅØÖÄÜŒ]$|[þÞ].$|[çÇ]à$|ÅÅÅÅ)[{_ACCENTED}]+$|[{_CAPITAL}][^ -~’”»°–…{_ACCENTED}]",
            # One character of Chinese, Japanese or Korean is two bytes, and few Western words of two start so.
            f"^(?!{_TWO_BYTES})[^ -~][^0-9]$|^[¥§¢][A-Za-z]",
            # Mac Roman and DOS, whose letters are Windows' signs and capitals.
            f"{_LETTER}[‚„†‡‰‹›€¢£¥§©«»±¹³º¼½¾¿¡÷”“•]{_LETTER}|{_LETTER}[‚„‹¿¡£¢]|[a-z{_SMALL}][{_CAPITAL}]",
            "[aeiu]–[ao]s?$|i—n$|[a-z]{2}[a-tv-z]’[ao]s?$|^[Ss]’$|[b-df-hj-km-np-tv-z]š$|[a-z]Š",
            # Central Europe, whose letters stand where no Western language puts these.
            f"£({_LETTER}{{2}}|[{_ACCENTED}])|^³[a-z]|[ìùÌÙ]{_LETTER}|õ(?!e)|ã[^oesiz’”»–…]|ñ([b-df-hj-np-tv-z]|$)",
            "[èÈ][aeoujkáí]|^[èÈ][il]|[éáíý]è|[aeiouy]æ$|æ[aio]|œ[^uidnl]|^œ[nl]",
            "[øØ].*[áíýìšž]|[áíýìšž].*ø|^[Pp]ø[ie]",
        )
    )
)
_TURKISH = re.compile("[ýÝ]|.[þÞ]")
_ICELANDIC = re.compile("[áéíóúæÁÉÍÓÚÆ]")


def marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Files start with ASCII, so UTF-16 without a mark shows as a zero beside each early letter.
    for zeros, encoding in ((start[1:8:2], "utf-16-le"), (start[0:8:2], "utf-16-be")):
        if zeros == bytes(4):
            return encoding
    return None


def is_utf8(blocks: Iterable[bytes], whole: bool = True) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for block in blocks:
            if not block.isascii() or decoder.getstate()[0]:
                decoder.decode(block)
        decoder.decode(b"", final=whole)
    except UnicodeDecodeError:
        return False
    return True


def foreign_word(blocks: Iterable[bytes]) -> bytes | None:
    """A word which shows that the text is not Windows-1252, if there is one. Blocks must not split words."""
    seen = bytes(range(128))
    words: dict[bytes, str] = {}
    for block in blocks:
        # Splitting into words is slow, and a block that brings no new character has little to add.
        if new := block.translate(None, seen):
            seen += bytes(set(new))
            found = dict.fromkeys(_WORD.findall(block))
            words |= {word: word.decode("cp1252", "replace") for word in found if not word.isascii()}
    if never := next((word for word, text in words.items() if _NEVER.search(text)), None):
        return never
    # Turkish takes the bytes of three Icelandic letters, and has none of Icelandic's acute accents.
    is_icelandic = any(map(_ICELANDIC.search, words.values()))
    odd = [
        word for word, text in words.items() if _UNLIKELY.search(text) or (_TURKISH.search(text) and not is_icelandic)
    ]
    # Free text has a slip or a foreign name now and then.
    return odd[0] if 10 * len(odd) > len(words) else None


def readings(word: bytes) -> dict[str, str]:
    """Encoding → the word in it, so that whoever knows the language can choose."""
    texts = {encoding: word.decode(encoding, "replace")[:20] for encoding in ("cp1252", *_OTHERS)}
    return {encoding: text for encoding, text in texts.items() if "\ufffd" not in text and text.isprintable()}


def encoding_of(data: bytes, whole: bool = True) -> str:
    """UTF-8, unless the bytes are marked as something else or can only be Western European text."""
    return marked_encoding(data) or ("utf-8" if is_utf8([data], whole) or foreign_word([data]) else "cp1252")
