"""Calling the benchmarks' Octave side."""

import os
import shlex
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from scipy.io import loadmat


def run_octave(function: str, file: Path, threads: int) -> None:
    """Call an Octave function of one file name."""
    subprocess.run(
        [*shlex.split(os.environ["OCTAVE_COMMAND"]), "--eval", f"{function}(getenv('NASHD_FILE'))"],
        env={**os.environ, "OPENBLAS_NUM_THREADS": str(threads), "NASHD_FILE": str(file)},
        check=True,
    )


@contextmanager
def exported(exporter: str, threads: int) -> Iterator[dict[str, Any]]:
    """What `exporter` saves. The files that it writes beside that last as long as the context."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "games.mat"
        run_octave(exporter, file, threads)
        yield loadmat(file)


def records(cells: Any) -> list[Any]:  # noqa: ANN401
    """The structs of a saved cell."""
    return [cell[0, 0] for cell in cells.ravel()]
