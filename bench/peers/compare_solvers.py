"""nashd_solve beside Gambit, QuantEcon and Nashpy, on the same seeded games.

The environment variable PEER_FAMILIES, a regular expression, picks tables by their titles.
"""

import math
import os
import re
import statistics
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nashpy
import numpy as np
import pygambit
from games import (
    Array,
    Game,
    fetch_games,
    from_gambit,
    has_pure_equilibrium,
    relative_regret,
    to_gambit,
)
from octave import run_octave
from quantecon import game_theory
from scipy.io import savemat
from timing import capped_time

CAP = 10.0  # seconds; an unsolved game is charged this much, which flatters whoever failed
OUR_TOLERANCE = 1e-9
PEER_TOLERANCE = 1e-6
TIME_OUTS_BEFORE_DROPPING = 3  # for a method that has solved no game of the family
SOLVERS = ["nashd, 1 thread", "nashd, 2 threads", "Gambit", "QuantEcon", "Nashpy"]

Method = Callable[[], Any]


def gambit_methods(payoffs: Array, with_pure: bool) -> dict[str, Method]:
    game = to_gambit(payoffs)
    nash = pygambit.nash
    methods: dict[str, Method] = {}
    if with_pure:
        methods["enumpure"] = lambda: nash.enumpure_solve(game)
    methods["ipa"] = lambda: nash.ipa_solve(game)
    if payoffs.shape[-1] == 2:
        methods["lcp"] = lambda: nash.lcp_solve(game, rational=False, stop_after=1)
        if game.is_const_sum:
            methods["lp"] = lambda: nash.lp_solve(game, rational=False)
    methods["gnm"] = lambda: nash.gnm_solve(game)
    methods["logit"] = lambda: nash.logit_solve(game, maxregret=PEER_TOLERANCE)
    start = game.mixed_strategy_profile(rational=True)
    tolerance = pygambit.Rational(1, round(1 / PEER_TOLERANCE))
    methods["simpdiv"] = lambda: nash.simpdiv_solve(start, maxregret=tolerance)
    return methods


def bimatrix_methods(payoffs: Array) -> dict[str, Method]:
    first, second = (np.ascontiguousarray(payoffs[..., i]) for i in range(2))
    players = [game_theory.Player(first), game_theory.Player(np.ascontiguousarray(second.T))]
    quantecon_game = game_theory.NormalFormGame(players)
    nashpy_game = nashpy.Game(first, second)
    return {
        "QuantEcon": lambda: game_theory.lemke_howson(quantecon_game),
        "Nashpy": lambda: nashpy_game.lemke_howson(initial_dropped_label=0),
    }


def warm_up() -> None:
    payoffs = np.random.default_rng(0).random((3, 3, 2))
    for solve in {**gambit_methods(payoffs, True), **bimatrix_methods(payoffs)}.values():
        solve()


class Family:
    """The times of all solvers on one family; None for a game not solved."""

    def __init__(self) -> None:
        self.times: dict[str, list[float | None]] = defaultdict(list)
        self.gambit_winners: Counter[str] = Counter()
        self.solved_by: set[str] = set()
        self.failures: Counter[str] = Counter()

    def time_peer(self, name: str, solve: Method, payoffs: Array, cap: float) -> float | None:
        if name not in self.solved_by and self.failures[name] >= TIME_OUTS_BEFORE_DROPPING:
            return None

        def least_regret(result: Any) -> float:  # noqa: ANN401
            if isinstance(result, tuple):
                return relative_regret(payoffs, np.concatenate(result))
            return min(relative_regret(payoffs, from_gambit(p)) for p in result.equilibria)

        outcome = capped_time(solve, least_regret, cap)
        if outcome is None or outcome[1] > PEER_TOLERANCE:
            self.failures[name] += outcome is None and cap == CAP
            return None
        self.solved_by.add(name)
        return outcome[0]

    def add(self, ours: tuple[Game, Game], with_pure: bool) -> None:
        payoffs = ours[0].payoffs
        for name, game in zip(SOLVERS, ours, strict=False):
            solved = relative_regret(payoffs, game.answer) <= OUR_TOLERANCE
            self.times[name].append(game.seconds if solved else None)
        # Only the quickest method counts, so none need run longer than the best so far.
        best, winner = None, None
        for name, solve in gambit_methods(payoffs, with_pure).items():
            seconds = self.time_peer(name, solve, payoffs, best or CAP)
            best, winner = (best, winner) if seconds is None else (seconds, name)
        self.times["Gambit"].append(best)
        self.gambit_winners.update([winner] if winner else [])
        self.add_bimatrix_peer("Nashpy", payoffs)

    def add_bimatrix_peer(self, name: str, payoffs: Array) -> None:
        if payoffs.shape[-1] == 2:
            solve = bimatrix_methods(payoffs)[name]
            self.times[name].append(self.time_peer(name, solve, payoffs, CAP))

    def charged(self, solver: str) -> list[float]:
        return [CAP if t is None else t for t in self.times.get(solver, [])]

    def median(self, solver: str) -> float:
        return statistics.median(self.charged(solver) or [math.nan])

    def speedup(self, solver: str) -> float:
        """The geometric mean, over games, of Gambit's time over that solver's."""
        pairs = zip(self.charged("Gambit"), self.charged(solver), strict=True)
        return statistics.geometric_mean(theirs / ours for theirs, ours in pairs)

    def report(self, title: str) -> None:
        print(f"\n{title}: {self.speedup(SOLVERS[0]):.0f} times Gambit's speed on one thread")
        for solver in filter(self.times.__contains__, SOLVERS):
            times = self.times[solver]
            solved = sum(t is not None for t in times)
            winners = dict(self.gambit_winners) if solver == "Gambit" else ""
            print(
                f"  {solver:<17} solved {solved:>2}/{len(times):<2}"
                f"  median {1e3 * self.median(solver):>10.4f} ms"
                f"  worst {1e3 * max(self.charged(solver)):>10.4f} ms  {winners}",
                flush=True,
            )


def title(with_pure: bool, name: str) -> str:
    return f"{name}, {'with a' if with_pure else 'no'} pure equilibrium"


def draw(families: dict[str, Family]) -> None:
    solvers = [SOLVERS[0], *SOLVERS[2:]]
    file = Path("results/peers.mat")
    file.parent.mkdir(exist_ok=True)
    medians = {
        "families": np.array(list(families), dtype=object),
        "solvers": np.array(solvers, dtype=object),
        "seconds": [[family.median(s) for s in solvers] for family in families.values()],
    }
    savemat(file, medians)
    run_octave("plot_peers", file, 1)


def main() -> None:
    warnings.simplefilter("ignore")  # Nashpy warns of the failures that we count
    groups: dict[tuple[bool, str], list[tuple[Game, Game]]] = defaultdict(list)
    warm_up()
    two_threads, one_thread = (fetch_games("export_solved_games", n)[0] for n in (2, 1))
    for pair in zip(one_thread, two_threads, strict=True):
        key = has_pure_equilibrium(pair[0].payoffs), pair[0].family
        if re.search(os.environ.get("PEER_FAMILIES", ""), title(*key)):
            groups[key].append(pair)
    # The closest peer is timed straight after nashd, before the machine's speed can drift.
    families: dict[tuple[bool, str], Family] = defaultdict(Family)
    for key, pairs in groups.items():
        for game, _ in pairs:
            families[key].add_bimatrix_peer("QuantEcon", game.payoffs)

    mixed: dict[str, Family] = {}
    many_players: list[Family] = []
    for (with_pure, name), pairs in sorted(groups.items(), key=lambda group: group[0][0]):
        family = families[with_pure, name]
        for pair in pairs:
            family.add(pair, with_pure)
        family.report(title(with_pure, name))
        if not with_pure:
            mixed[name] = family
            many_players += [family] if pairs[0][0].payoffs.shape[-1] > 2 else []
    for solver in SOLVERS[:2] if many_players else []:
        speedup = statistics.geometric_mean(family.speedup(solver) for family in many_players)
        print(f"3 or more players, no pure equilibrium, {solver}: {speedup:.0f} times Gambit")
    if mixed:
        draw(mixed)


if __name__ == "__main__":
    main()
