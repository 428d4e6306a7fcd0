"""The seeded games, fetched from Octave with nashd's answers, and the check of any answer."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pygambit
from numpy.typing import NDArray
from octave import exported, records

Array = NDArray[np.float64]


@dataclass
class Game:
    family: str
    payoffs: Array  # players last
    answer: Array  # nashd's
    seconds: float  # nashd's


def fetch_games(exporter: str, threads: int) -> tuple[list[Game], dict[str, Any]]:
    """Return the games that `exporter` saves, and all else in its file."""
    with exported(exporter, threads) as saved:
        listed = records(saved["games"])
    games = [
        Game(str(r["family"][0]), r["payoffs"], r["answer"], float(r["seconds"][0, 0]))
        for r in listed
    ]
    return games, saved


def has_pure_equilibrium(payoffs: Array) -> bool:
    arrays = np.moveaxis(payoffs, -1, 0)
    stays = [u == u.max(axis=i, keepdims=True) for i, u in enumerate(arrays)]
    return bool(np.logical_and.reduce(stays).any())


def relative_regret(payoffs: Array, profile: Array) -> float:
    """The largest regret over its player's range; infinite unless `profile` is one."""
    actions = payoffs.shape[:-1]
    if profile.size != sum(actions) or not (profile >= -1e-7).all():
        return np.inf
    strategies = np.split(np.maximum(profile.ravel(), 0), np.cumsum(actions)[:-1])
    if any(abs(s.sum() - 1) > 1e-5 for s in strategies):
        return np.inf
    strategies = [s / s.sum() for s in strategies]
    largest = 0.0
    for i, u in enumerate(np.moveaxis(payoffs, -1, 0)):
        deviations = np.moveaxis(u - u.min(), i, 0)
        for other in reversed(strategies[:i] + strategies[i + 1 :]):
            deviations = deviations @ other
        if u.max() > u.min():
            gain = deviations.max() - deviations @ strategies[i]
            largest = max(largest, float(gain / (u.max() - u.min())))
    return largest


def to_gambit(payoffs: Array) -> pygambit.Game:
    """Filling the outcomes in order is several times quicker than Game.from_arrays."""
    game = pygambit.Game.new_table(payoffs.shape[:-1])
    players = list(game.players)
    rows = payoffs.reshape(-1, len(players), order="F").tolist()
    for outcome, row in zip(game.outcomes, rows, strict=True):
        for player, payoff in zip(players, row, strict=True):
            outcome[player] = payoff
    return game


def from_gambit(profile: pygambit.MixedStrategyProfile) -> Array:
    return np.array([float(profile[s]) for p in profile.game.players for s in p.strategies])
