"""Runs the benchmarks, or those named, and prints each figure beside its target."""

import compileall
import contextlib
import sys
import tempfile

from builds import cold, large, pdf, peer, preview, unchanged
from exports import exports
from measure import ROOT
from outcomes import means, survival
from paper import paper
from rows import rows
from samples import samples
from sets import sets, year
from single import single
from strata import strata
from workbench import workbench

_OF_BUILDS = (single, peer, cold, large, unchanged, pdf, preview, workbench, strata)
_OF_DATA = (rows, paper, means, survival, samples, exports)
BENCHMARKS = {benchmark.__name__: benchmark for benchmark in (*_OF_BUILDS, *_OF_DATA, sets, year)}


def main(names: list[str]) -> int:
    if unknown := set(names) - set(BENCHMARKS):
        sys.exit(f"No benchmark is called {unknown.pop()}. They are: {', '.join(BENCHMARKS)}.")
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir(ROOT / "studyreport", quiet=1)
    missed = False
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            for row in BENCHMARKS[name]():
                target = f"{'≥' if row.at_least else '≤'} {row.target:g}"
                print(
                    f"{row.what:58}{row.value:8.2f}  {target:8}{'met' if row.met else 'MISSED':8}{row.detail}",
                    flush=True,
                )
                missed = missed or not row.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
