"""nashd_solve beside gameanalysis's mixed_nash, which keeps its default regret of 1e-3."""

import warnings
from pathlib import Path
from typing import Any

from gameanalysis import gamereader, nash, regret
from octave import exported, records
from speedups import Race, print_speedups
from timing import capped_time

CAP = 20.0  # seconds
OUR_TOLERANCE = 1e-9


def race(record: Any) -> Race:  # noqa: ANN401
    game = gamereader.loads(Path(record["file"][0]).read_text())
    spread = (game.max_strat_payoffs().max() - game.min_strat_payoffs().min()).item()
    if regret.mixture_regret(game, record["answer"].ravel()) > OUR_TOLERANCE * spread:
        raise SystemExit(f"gameanalysis rejects nashd's answer to {record['file'][0]}")
    outcome = capped_time(lambda: nash.mixed_nash(game), len, CAP)
    theirs = outcome[0] if outcome is not None and outcome[1] > 0 else None
    return Race(str(record["family"][0]), float(record["seconds"][0, 0]), theirs)


def main() -> None:
    warnings.simplefilter("ignore")
    with exported("export_large_games", 1) as saved:
        print_speedups("gameanalysis", [race(r) for r in records(saved["symmetric"])], CAP)


if __name__ == "__main__":
    main()
