"""Takes a data file from the page into the folder."""

import secrets
from pathlib import Path

from starlette.requests import Request

from studyreport.errors import StudyError
from studyreport.workbench.folder import Folder, refusal

MOST_BYTES = 200_000_000


def _too_large() -> StudyError:
    mend = "Copy it into the folder yourself, and choose it from the list."
    return refusal(f"the file is over the limit of {MOST_BYTES:,} bytes for an upload", mend)


async def receive(request: Request, folder: Folder) -> Path:
    """The body is the file. Nothing is left behind unless all of it arrives."""
    wished = folder.place_for_upload(request.query_params.get("name", ""))
    if int(request.headers.get("content-length", 0)) > MOST_BYTES:
        raise _too_large()
    partial = wished.with_name(f".studyreport-{secrets.token_hex(8)}.partial")
    try:
        with partial.open("xb") as file:
            async for chunk in request.stream():
                if file.tell() + len(chunk) > MOST_BYTES:
                    raise _too_large()
                file.write(chunk)
        return folder.keep(partial, wished)
    except OSError as error:
        mend = "Check that the folder can be written to and has room."
        raise refusal(f"cannot write the file: {error.strerror}", mend) from None
    finally:
        partial.unlink(missing_ok=True)
