"""nashd_solve beside QuantEcon's polym_lcp_solver, on complete polymatrix games and one thread."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from octave import exported, records
from quantecon.game_theory import PolymatrixGame, polym_lcp_solver
from speedups import Race, print_speedups
from timing import capped_time

CAP = 15.0  # seconds
PEER_TOLERANCE = 1e-6

Array = NDArray[np.float64]


def largest_regret(tables: dict[tuple[int, int], Array], sigma: list[Array]) -> float:
    payoffs = [np.zeros_like(strategy) for strategy in sigma]
    for (i, j), table in tables.items():
        payoffs[i] += table @ sigma[j]
    return max(float(u.max() - u @ p) for u, p in zip(payoffs, sigma, strict=True))


def race(record: Any) -> Race:  # noqa: ANN401
    tables = {
        (int(i) - 1, int(j) - 1): record["tables"][:, :, k]
        for k, (i, j) in enumerate(record["scopes"])
    }
    game = PolymatrixGame(tables)
    outcome: tuple[float, list[Array]] | None = capped_time(
        lambda: polym_lcp_solver(game), list, CAP
    )
    solved = outcome is not None and largest_regret(tables, outcome[1]) <= PEER_TOLERANCE
    theirs = outcome[0] if outcome is not None and solved else None
    return Race(str(record["family"][0]), float(record["seconds"][0, 0]), theirs)


def main() -> None:
    # This compiles its inner loops before any timing.
    polym_lcp_solver(PolymatrixGame({(0, 1): np.eye(2), (1, 0): 1 - np.eye(2)}))
    with exported("export_large_games", 1) as saved:
        print_speedups("QuantEcon", [race(r) for r in records(saved["networks"])], CAP)


if __name__ == "__main__":
    main()
