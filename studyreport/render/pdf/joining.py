"""One PDF from many. Laying out a long document at once takes memory in proportion to it; joining takes less."""

import io
from collections.abc import Iterable

from pypdf import PdfWriter


def joined_pdf(parts: Iterable[bytes], title: str) -> bytes:
    writer = PdfWriter()
    for part in parts:
        writer.append(io.BytesIO(part))
    writer.add_metadata({"/Title": title, "/Creator": "Made with studyreport"})
    writer.write(joined := io.BytesIO())
    return joined.getvalue()
