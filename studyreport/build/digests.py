"""Hashes that survive a checkout. Git may change the line ends of any text file, and that is no change to it."""

import hashlib
from contextlib import suppress
from pathlib import Path

_CHUNK = 1 << 20


def digest_of(content: str | bytes) -> str:
    return hashlib.sha256(content.encode("utf-8", "surrogatepass") if isinstance(content, str) else content).hexdigest()


def _is_text(start: bytes) -> bool:
    """Git's own test. In any other file, every byte counts."""
    return b"\0" not in start


def input_digest(path: Path) -> str:
    """The same for LF as for CRLF. Empty for a file that cannot be read."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                digest = hashlib.sha256()
                is_text = True
                while chunk := file.read(_CHUNK):
                    chunk += file.read(1) if chunk.endswith(b"\r") else b""  # Its LF may be next.
                    is_text = is_text and _is_text(chunk)
                    digest.update(chunk.replace(b"\r\n", b"\n") if is_text and b"\r" in chunk else chunk)
                return digest.hexdigest()
    return ""


def is_as_written(path: Path, digest: str | None) -> bool:
    """Whether an output holds what had this hash. We write CSV with CRLF and the rest with LF, so both are tried."""
    with suppress(OSError):
        if digest and path.is_file():
            content = path.read_bytes()
            if digest_of(content) == digest:
                return True
            plain = content.replace(b"\r\n", b"\n")
            return _is_text(content) and digest in (digest_of(plain), digest_of(plain.replace(b"\n", b"\r\n")))
    return False
