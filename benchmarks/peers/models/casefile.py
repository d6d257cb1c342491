"""Reads the part of the case format that the workloads use. Any other key is refused, never ignored."""

import re
from math import exp, inf
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import yaml

from system import Converter, Line, Load, Port, Profile, Sizing, Store, System, UnsupportedError, refuse

Section = dict[str, Any]

HOURS = {"s": 1 / 3600, "min": 1 / 60, "h": 1.0, "d": 24.0}
SITE_KEYS = "supplies demands storages"


def read(path: Path) -> System:
    with path.open(encoding="utf-8") as file:
        case = yaml.load(file, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    only(case, "format name units time data series objective finance hubs networks")
    reader = Reader(case, path.parent)
    for name, network in case.get("networks", {}).items():
        reader.network(name, network)
    for name, hub in case.get("hubs", {}).items():
        reader.hub(name, hub)
    reader.system.buses = list(dict.fromkeys(reader.system.buses))
    return reader.system


def only(section: Section, keys: str) -> Section:
    for key in section.keys() - keys.split():
        raise UnsupportedError(f"the key '{key}' where it stands")
    return section


def number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        raise UnsupportedError(f"{value!r} in place of a plain number") from None


def read_series(case: Section, folder: Path) -> dict[str, Any]:
    series = {name: np.array(values, dtype=float) for name, values in case.get("series", {}).items()}
    files = case.get("data", [])
    for file in files if isinstance(files, list) else [files]:
        refuse(not str(file).endswith(".csv"), "data other than plain CSV files")
        series |= {name: column.to_numpy() for name, column in pd.read_csv(folder / file).items()}
    return series


class Reader:
    def __init__(self, case: Section, folder: Path) -> None:
        time = only(case["time"], "step steps")
        step = re.fullmatch(r"([\d.]+) *(s|min|h|d)", time.get("step", "1h"))
        if step is None:
            raise UnsupportedError(f"the step {time['step']}")
        self.case = case
        self.objective = case.get("objective", "cost")
        self.series = read_series(case, folder)
        steps = time.get("steps") or min(map(len, self.series.values()))
        self.system = System(steps, float(step[1]) * HOURS[step[2]])
        self.site = ""
        self.carrier: str | None = None
        self.on_nodes: dict[str, str] = {}

    def profile(self, value: Any) -> Profile:
        if isinstance(value, dict):
            return self.profile(value["series"]) * number(value.get("scale", 1)) + number(value.get("offset", 0))
        if isinstance(value, list):
            return np.array(value, dtype=float)
        return self.series[value][: self.system.steps].astype(float) if value in self.series else number(value)

    def money(self, value: Any) -> Profile:
        return self.profile(value) if self.objective == "cost" else 0.0

    def bus(self, carrier: str | None) -> str:
        name = self.site if self.carrier else self.on_nodes.get(str(carrier), f"{self.site}.{carrier}")
        self.system.buses.append(name)
        return name

    def ramps(self, port: Section) -> dict[str, Any]:
        return {key: number(port.get(key, inf)) * self.system.hours for key in ("ramp_up", "ramp_down")}

    def sizing(self, part: Section, limit: Profile) -> Sizing | None:
        if "invest" not in part:
            return None
        invest = only(part["invest"], "cost whole max_units")
        refuse(invest.get("whole", True), "whole units")
        refuse(self.objective != "cost" or not 0 < np.max(limit) < inf, "sizing without a cost or a limit")
        rate, years = (number(self.case["finance"][key]) for key in ("interest", "lifetime"))
        annuity = rate / (1 - (1 + rate) ** -years) if rate else 1 / years
        return Sizing(annuity * number(invest["cost"]), number(invest.get("max_units", inf)))

    def network(self, name: str, network: Section) -> None:
        physics = only(network, "carrier physics nodes lines").get("physics", "transport")
        refuse(physics == "gas", "gas physics")
        self.carrier = network["carrier"]
        for node, site in network["nodes"].items():
            self.site = f"{name}.{node}"
            self.bus(None)
            self.components(only(site or {}, SITE_KEYS))
        for label, line in network.get("lines", {}).items():
            only(line, "from to max reactance")
            ends = f"{name}.{line['from']}", f"{name}.{line['to']}"
            reactance = number(line["reactance"]) if physics == "dc" else None
            self.system.lines.append(Line(f"{name}.{label}", *ends, number(line.get("max", inf)), reactance))

    def hub(self, name: str, hub: Section) -> None:
        only(hub, SITE_KEYS + " converters buildings connections")
        self.site, self.carrier, self.on_nodes = name, None, {}
        for label, connection in hub.get("connections", {}).items():
            self.connection(f"{name}.{label}", connection, hub)
        self.components(hub)

    def connection(self, name: str, connection: Section, hub: Section) -> None:
        direction = only(connection, "network node direction").get("direction", "both")
        refuse(direction == "both", "two-way connections")
        node = f"{connection['network']}.{connection['node']}"
        carrier = self.case["networks"][connection["network"]]["carrier"]
        if self.serves_converters_only(hub, carrier, direction):
            self.on_nodes[carrier] = node
        else:
            start, end = (node, self.bus(carrier)) if direction == "in" else (self.bus(carrier), node)
            self.system.converters.append(Converter(name, start, {end: 1.0}))

    def serves_converters_only(self, hub: Section, carrier: str, direction: str) -> bool:
        """Such converters go straight on the node, which spares the peers a bus and a link."""
        stored = [store.get("carrier", carrier) for store in hub.get("storages", {}).values()]
        linked = [self.case["networks"][other["network"]]["carrier"] for other in hub["connections"].values()]
        opposite = [unit["out" if direction == "in" else "in"] for unit in hub.get("converters", {}).values()]
        plain = hub.keys() <= {"connections", "converters", "storages"} and linked.count(carrier) == 1
        return plain and carrier not in stored and not any(carrier in ports(side) for side in opposite)

    def components(self, site: Section) -> None:
        readers = {
            "supplies": self.supply,
            "demands": self.demand,
            "converters": self.converter,
            "storages": self.storage,
            "buildings": self.building,
        }
        for kind, reader in readers.items():
            for name, part in site.get(kind, {}).items():
                reader(f"{self.site}.{name}", part)

    def supply(self, name: str, supply: Section) -> None:
        only(supply, "carrier price quadratic_cost emissions primary_energy max ramp_up ramp_down sell invest")
        bus, limit = self.bus(supply.get("carrier")), self.profile(supply.get("max", inf))
        cost = self.profile(supply.get("price" if self.objective == "cost" else self.objective, 0))
        quadratic = number(self.money(supply.get("quadratic_cost", 0)))
        bought = Port(name, bus, 1, limit, cost, quadratic, sizing=self.sizing(supply, limit), **self.ramps(supply))
        refuse((bought.ramps or quadratic) and not 0 < np.max(limit) < inf, "a ramp or a quadratic cost with no max")
        refuse(bought.sizing and (quadratic or "sell" in supply), "sizing a two-way or quadratic supply")
        self.system.trades.append(bought)
        if "sell" in supply:
            sale = only(supply["sell"], "price max")
            price = self.money(sale.get("price", 0))
            refuse(np.any(price > cost) or bought.ramps, "a supply that gains by buying and selling at once")
            self.system.trades.append(Port(f"{name}.sale", bus, -1, self.profile(sale.get("max", inf)), -price))

    def demand(self, name: str, demand: Section) -> None:
        only(demand, "carrier load unserved_cost surplus_cost")
        bus, load = self.bus(demand.get("carrier")), self.profile(demand["load"])
        refuse(np.any(load < 0), "negative loads")
        if np.any(load):
            self.system.loads.append(Load(name, bus, load))
        if "unserved_cost" in demand:
            self.system.trades.append(Port(f"{name}.unserved", bus, 1, load, self.money(demand["unserved_cost"])))
        if "surplus_cost" in demand:
            self.system.trades.append(Port(f"{name}.surplus", bus, -1, inf, self.money(demand["surplus_cost"])))

    def converter(self, name: str, unit: Section) -> None:
        inputs, outputs = ports(unit["in"]), ports(unit["out"])
        if all("points" in port for port in inputs.values()):
            only(unit, "in out")
            self.system.curves[name] = [
                self.curve_port(f"{name}.{side}.{carrier}", carrier, sign, port)
                for side, sign, group in (("in", -1, inputs), ("out", 1, outputs))
                for carrier, port in group.items()
            ]
            return
        only(unit, "in out invest")
        refuse(len(inputs) != 1, "converters with several inputs")
        [(carrier, intake)] = inputs.items()
        limit = self.profile(only(intake, "max").get("max", inf))
        efficiencies = {}
        for product, port in outputs.items():
            efficiency = self.profile(only(port, "efficiency max").get("efficiency", 1))
            efficiencies[self.bus(product)] = efficiency
            limit = np.minimum(limit, self.profile(port["max"]) / efficiency) if "max" in port else limit
        self.system.converters.append(Converter(name, self.bus(carrier), efficiencies, limit, self.sizing(unit, limit)))

    def curve_port(self, name: str, carrier: str, sign: int, port: Section) -> Port:
        points = tuple(map(number, only(port, "points ramp_up ramp_down")["points"]))
        return Port(name, self.bus(carrier), sign, max(points), points=points, **self.ramps(port))

    def storage(self, name: str, store: Section) -> None:
        only(store, "carrier capacity min_level loss_per_hour charge discharge initial final exclusive invest")
        sides, efficiencies = [], []
        for side, sign in (("charge", -1), ("discharge", 1)):
            port = only(store.get(side, {}), "carrier efficiency max")
            refuse("max" not in port, "a store's port with no max")
            bus = self.bus(port.get("carrier", store.get("carrier")))
            sides.append(Port(f"{name}.{side}", bus, sign, number(port["max"])))
            efficiencies.append(number(port.get("efficiency", 1)))
        capacity, final = number(store["capacity"]), store.get("final", "initial")
        initial = number(store["initial"]) if "initial" in store else None
        refuse(initial is None and final != "initial", "a final level with no initial one")
        end = None if final == "free" else initial if final == "initial" else number(final)
        loss, least = number(store.get("loss_per_hour", 0)), number(store.get("min_level", 0))
        exclusive, sizing = store.get("exclusive", True), self.sizing(store, capacity)
        refuse(sizing and (exclusive or least or initial is not None), "sizing an exclusive store, or one with levels")
        refuse(sizing and sides[0].bus != sides[1].bus, "sizing a store between two carriers")
        (charge, discharge), (gain, yields) = sides, efficiencies
        self.system.stores.append(
            Store(name, charge, discharge, capacity, gain, yields, loss, least, initial, end, exclusive, sizing)
        )

    def building(self, name: str, building: Section) -> None:
        """A store of the heat above the lowest indoor temperature, which also serves the loss at that temperature."""
        only(building, "carrier capacitance resistance outdoor max indoor")
        indoor = only(building["indoor"], "min max initial")
        resistance, lowest = number(building["resistance"]), number(indoor["min"])
        constant = resistance * number(building["capacitance"])
        per_kelvin = self.system.hours / (resistance * (1 - exp(-self.system.hours / constant)))
        loss = (lowest - self.profile(building["outdoor"])) / resistance
        refuse(np.any(loss < 0), "a building in air above its lowest indoor temperature")
        start = per_kelvin * (number(indoor["initial"]) - lowest) if "initial" in indoor else None
        heating = Port(f"{name}.charge", self.bus(building["carrier"]), -1, number(building.get("max", inf)))
        walls = Port(f"{name}.discharge", f"{name}.walls")
        capacity = per_kelvin * (number(indoor["max"]) - lowest)
        self.system.buses.append(walls.bus)
        self.system.loads.append(Load(f"{name}.loss", walls.bus, loss))
        self.system.stores.append(
            Store(name, heating, walls, capacity, loss_per_hour=1 - exp(-1 / constant), initial=start, final=start)
        )


def ports(side: Any) -> dict[str, Section]:
    """Spells out the short forms of a converter's side."""
    if isinstance(side, str):
        return {side: {}}
    return {carrier: port if isinstance(port, dict) else {"efficiency": port} for carrier, port in side.items()}
