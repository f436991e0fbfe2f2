"""An author's image, told by its content and not by its name."""

import base64
import hashlib
import io
import re
import warnings
from dataclasses import dataclass, field
from typing import Literal
from xml.etree import ElementTree

from studyreport.errors import quote
from studyreport.study import limits
from studyreport.study.text.files import Unusable

_PIXELS_PER_INCH = 96
_PIXELS_IN = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_ORIENTATION = 0x0112
_SAVE_AS = "Save it as PNG, JPEG or SVG."


@dataclass(frozen=True)
class Picture:
    kind: Literal["png", "jpeg", "svg"]
    width: float
    height: float
    """In inches."""
    data: bytes = field(repr=False)
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "digest", hashlib.sha256(self.data).hexdigest())

    @property
    def suffix(self) -> str:
        return "jpg" if self.kind == "jpeg" else self.kind

    @property
    def as_address(self) -> str:
        """For a page that must hold all that it shows."""
        kind = "svg+xml" if self.kind == "svg" else self.kind
        return f"data:image/{kind};base64,{base64.b64encode(self.data).decode()}"


def read_picture(data: bytes, written: str) -> Picture:
    name = quote(written)
    if data.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        return _of_pixels(data, name)
    if b"<svg" in data[:100_000]:
        return _drawing(data, name)
    raise Unusable(f"{name} is not a PNG, JPEG or SVG image", _SAVE_AS)


def _of_pixels(data: bytes, name: str) -> Picture:
    from PIL import Image, ImageOps

    too_large = Unusable(f"{name} is over the limit of {limits.IMAGE_PIXELS:,} pixels", "Save a smaller copy.")
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
            if opened.width * opened.height > limits.IMAGE_PIXELS:
                raise too_large
            # Loading alone would pass a file that is cut short, once WeasyPrint has told Pillow to allow that.
            Image.open(io.BytesIO(data)).verify()
            opened.load()
            is_png = opened.format == "PNG"
            is_plain = is_png or (opened.mode != "CMYK" and data[6:10] in (b"JFIF", b"Exif"))
            density = max(float(opened.info.get("dpi", (0,))[0]), _PIXELS_PER_INCH)
            image: Image.Image = opened
            # Only some readers turn a photograph as its camera says, or know every kind of JPEG.
            if opened.getexif().get(_ORIENTATION, 1) != 1 or not is_plain:
                image = ImageOps.exif_transpose(opened if is_png else opened.convert("RGB"))
                image.save(saved := io.BytesIO(), "PNG" if is_png else "JPEG", quality=95)
                data = saved.getvalue()
            return Picture("png" if is_png else "jpeg", image.width / density, image.height / density, data)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise Unusable(f"{name} is damaged", f"Open it in an image editor. {_SAVE_AS}") from None


def _length(text: str | None) -> float | None:
    found = re.fullmatch(r"\s*(\d*\.?\d+)\s*([a-z]*)\s*", text or "")
    return float(found[1]) * _PIXELS_IN[found[2]] if found and found[2] in _PIXELS_IN else None


def _reaches_out(element: ElementTree.Element) -> bool:
    tag = element.tag.rpartition("}")[2]
    addresses = (value for key, value in element.attrib.items() if key.rpartition("}")[2] == "href")
    is_linked = tag != "a" and any(not each.startswith(("#", "data:image/png", "data:image/jp")) for each in addresses)
    return is_linked or tag == "script" or any(key.startswith("on") for key in element.attrib)


def _drawing(data: bytes, name: str) -> Picture:
    plainly = "Export it again as plain SVG with its images embedded, or as PNG."
    try:
        if b"<!ENTITY" in data:
            raise Unusable(f"{name} defines entities", plainly)
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError) as error:
        raise Unusable(f"{name} is damaged: {error}", plainly) from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise Unusable(f"{name} is not a PNG, JPEG or SVG image", _SAVE_AS)
    if any(map(_reaches_out, root.iter())):
        raise Unusable(f"{name} has a script, or draws on another file", plainly)
    box = [_length(part) for part in re.split(r"[\s,]+", root.get("viewBox", "").strip())[2:]]
    sizes = [_length(root.get("width")), _length(root.get("height"))]
    width, height = sizes if all(sizes) or len(box) != 2 else box
    if not (width and height):
        raise Unusable(f"{name} does not say how large it is", "Give its <svg> a viewBox, or a width and a height.")
    return Picture("svg", width / _PIXELS_PER_INCH, height / _PIXELS_PER_INCH, data)
