"""One PDF from many. Laying out a long document at once takes memory in proportion to it; joining takes less."""

import io
import tempfile
from collections.abc import Iterable, Mapping
from typing import IO, Any

from pikepdf import Array, Object, OutlineItem, Pdf


def _moved(item: OutlineItem, pages: Mapping[tuple[int, int], Object]) -> OutlineItem:
    """A part's bookmark, pointing at the same place in the whole."""
    assert isinstance(item.destination, Array)
    page, *place = item.destination.as_list()
    moved = OutlineItem(item.title, Array([pages[page.objgen], *place]))
    moved.is_closed = True
    moved.children = [_moved(child, pages) for child in item.children]
    return moved


class _Patient(io.RawIOBase):
    """Keeps a failure to write for later. If qpdf meets one as it finishes a file, it aborts the process."""

    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        self.failure: OSError | None = None

    def writable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = 0, /) -> int:
        return self.file.seek(offset, whence)

    def write(self, content: Any, /) -> int:
        try:
            self.file.write(content)
        except OSError as error:
            self.failure = error
        return len(content)


def _save(pdf: Pdf, file: IO[bytes]) -> None:
    patient = _Patient(file)
    with io.BufferedWriter(patient) as buffered:
        pdf.save(buffered, deterministic_id=True, min_version="1.7")
    if patient.failure:
        raise patient.failure


def joined_pdf(parts: Iterable[bytes], title: str, double_sided: bool = False) -> bytes:
    """If `double_sided`, a part with an odd number of pages gets a blank one."""
    whole = Pdf.new()
    bookmarks = []
    for content in parts:
        with Pdf.open(io.BytesIO(content)) as part:
            if double_sided and len(part.pages) % 2:
                box = part.pages[-1].mediabox
                part.add_blank_page(page_size=(float(box[2]), float(box[3])))
            pages = {page.obj.objgen: whole.copy_foreign(page.obj) for page in part.pages}
            bookmarks += [_moved(item, pages) for item in part.open_outline().root]
        # Straight into the page tree, since `pages.extend` takes longer with every page that is already there.
        for page in pages.values():
            page.Parent = whole.Root.Pages
            whole.Root.Pages.Kids.append(page)
    whole.Root.Pages.Count = len(whole.Root.Pages.Kids)
    with whole.open_outline() as outline:
        outline.root.extend(bookmarks)
    whole.docinfo["/Title"], whole.docinfo["/Creator"] = title, "Made with studyreport"
    # Through a file, so that the pages and their bytes are never in memory together.
    with tempfile.TemporaryFile() as file:
        _save(whole, file)
        whole.close()
        del whole, bookmarks, outline
        file.seek(0)
        return file.read()
