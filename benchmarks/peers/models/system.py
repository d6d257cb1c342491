"""A case as buses and what hangs on them, which is how all three peers see an energy system."""

from dataclasses import dataclass, field
from math import inf
from typing import Any, TypeAlias

import numpy as np

Profile: TypeAlias = Any
"""A float, or an array with a value for each step."""


class UnsupportedError(Exception):
    """The case has something that a peer's model does not express."""


def refuse(condition: object, what: str) -> None:
    if condition:
        raise UnsupportedError(what)


def per_unit(limit: Profile) -> tuple[float, Profile]:
    """Splits a limit into a nominal value and its share in each step."""
    nominal = float(np.max(limit))
    return nominal, limit / nominal if 0 < nominal < inf else 1.0


@dataclass(frozen=True)
class Sizing:
    """A free choice of the number of units, each at a cost a year."""

    cost: float
    most: float


@dataclass(frozen=True)
class Port:
    """A flow into a bus (sign 1) or out of it (sign -1). Ramps are per step."""

    name: str
    bus: str
    sign: int = 1
    limit: Profile = inf
    cost: Profile = 0.0
    quadratic_cost: float = 0.0
    ramp_up: float = inf
    ramp_down: float = inf
    points: tuple[float, ...] = ()
    sizing: Sizing | None = None

    @property
    def ramps(self) -> bool:
        return min(self.ramp_up, self.ramp_down) < inf


@dataclass(frozen=True)
class Load:
    name: str
    bus: str
    power: Profile


@dataclass(frozen=True)
class Converter:
    """One input, which has the limit, and an efficiency for each bus that it feeds."""

    name: str
    bus: str
    outputs: dict[str, Profile]
    limit: Profile = inf
    sizing: Sizing | None = None


@dataclass(frozen=True)
class Store:
    """With no initial level, it ends where it starts. With no final level, it may end anywhere."""

    name: str
    charge: Port
    discharge: Port
    capacity: float
    charge_efficiency: float = 1.0
    discharge_efficiency: float = 1.0
    loss_per_hour: float = 0.0
    min_level: float = 0.0
    initial: float | None = None
    final: float | None = None
    exclusive: bool = False
    sizing: Sizing | None = None


@dataclass(frozen=True)
class Line:
    """Lossless and two-way. With no reactance, its flow is chosen freely."""

    name: str
    start: str
    end: str
    limit: float
    reactance: float | None


@dataclass
class System:
    steps: int
    hours: float
    buses: list[str] = field(default_factory=list)
    trades: list[Port] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    converters: list[Converter] = field(default_factory=list)
    curves: dict[str, list[Port]] = field(default_factory=dict)
    stores: list[Store] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    @property
    def quadratic(self) -> list[Port]:
        return [trade for trade in self.trades if trade.quadratic_cost]

    @property
    def exclusive(self) -> list[Store]:
        return [store for store in self.stores if store.exclusive]

    @property
    def sized(self) -> bool:
        parts: list[Port | Converter | Store] = [*self.trades, *self.converters, *self.stores]
        return any(part.sizing for part in parts)
