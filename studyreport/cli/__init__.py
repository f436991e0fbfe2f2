"""The `studyreport` command: arguments and messages, nothing else."""

import gc
import io
import os
import sys


def run() -> None:
    # No array here is large enough to repay starting a pool of threads for linear algebra.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Start-up makes many objects and little garbage, so the default collections would be wasted.
    gc.set_threshold(200_000, 20, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a file or a pipe in its code page, which has no χ and few users' labels.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")

    from studyreport.cli.commands import main

    try:
        main(prog_name="studyreport")
    finally:
        gc.freeze()
