"""The workloads in PyPSA: components added in bulk, further constraints in linopy, HiGHS by its direct interface."""

from collections import defaultdict
from math import inf, isfinite, nan
from typing import Any

import numpy as np
import pandas as pd
import pypsa
import xarray as xr

import harness
from system import Converter, Port, Profile, Sizing, Store, System, per_unit, refuse

TANGENTS = 40

Attributes = dict[str, Any]
Tables = dict[str, dict[str, Attributes]]


def rating(limit: Profile, sizing: Sizing | None) -> Attributes:
    nominal, share = per_unit(limit)
    if sizing is None:
        return {"p_nom": nominal, "p_max_pu": share}
    choice = {"p_nom_extendable": True, "p_nom_max": nominal * sizing.most, "capital_cost": sizing.cost / nominal}
    return choice | {"p_max_pu": share}


def generator(port: Port) -> Attributes:
    ramps = {"ramp_limit_up": port.ramp_up, "ramp_limit_down": port.ramp_down}
    limits = {key: ramp / np.max(port.limit) for key, ramp in ramps.items() if ramp < inf}
    return {"bus": port.bus, "sign": port.sign, "marginal_cost": port.cost} | rating(port.limit, port.sizing) | limits


def link(converter: Converter) -> Attributes:
    attributes = {"bus0": converter.bus} | rating(converter.limit, converter.sizing)
    for index, (bus, efficiency) in enumerate(converter.outputs.items(), 1):
        attributes |= {f"bus{index}": bus, "efficiency" + ("" if index == 1 else str(index)): efficiency}
    return attributes


def is_storage_unit(store: Store) -> bool:
    """A StorageUnit is the leaner form, but has one bus and no lowest level."""
    return store.charge.bus == store.discharge.bus and store.min_level == 0


def add_store(tables: Tables, store: Store, system: System) -> None:
    # PyPSA takes no standing loss from the initial level.
    initial = (store.initial or 0.0) * (1 - store.loss_per_hour) ** system.hours
    final = nan if store.final is None else np.append(np.full(system.steps - 1, nan), store.final)
    if is_storage_unit(store):
        tables["StorageUnit"][store.name] = rating(store.discharge.limit, store.sizing) | {
            "bus": store.charge.bus,
            "p_min_pu": -store.charge.limit / store.discharge.limit,
            "max_hours": store.capacity / store.discharge.limit,
            "efficiency_store": store.charge_efficiency,
            "efficiency_dispatch": store.discharge_efficiency,
            "standing_loss": store.loss_per_hour,
            "cyclic_state_of_charge": store.initial is None,
            "state_of_charge_initial": initial,
            "state_of_charge_set": final,
        }
        return
    tables["Bus"][store.name] = {}
    tables["Store"][store.name] = {
        "bus": store.name,
        "e_nom": store.capacity,
        "e_min_pu": store.min_level / store.capacity,
        "standing_loss": store.loss_per_hour,
        "e_cyclic": store.initial is None,
        "e_initial": initial,
        "e_set": final,
    }
    charge, discharge, efficiency = store.charge, store.discharge, store.discharge_efficiency
    for side in (
        Converter(charge.name, charge.bus, {store.name: store.charge_efficiency}, charge.limit),
        Converter(discharge.name, store.name, {discharge.bus: efficiency}, discharge.limit / efficiency),
    ):
        tables["Link"][side.name] = link(side)


def build(system: System) -> Any:
    tables: Tables = defaultdict(dict)
    tables["Bus"] = {bus: {} for bus in system.buses}
    ports = [*system.trades, *(port for curve in system.curves.values() for port in curve)]
    tables["Generator"] = {port.name: generator(port) for port in ports}
    tables["Load"] = {load.name: {"bus": load.bus, "p_set": load.power} for load in system.loads}
    tables["Link"] = {converter.name: link(converter) for converter in system.converters}
    for store in system.stores:
        add_store(tables, store, system)
    for line in system.lines:
        ends = {"bus0": line.start, "bus1": line.end}
        if line.reactance is None:
            tables["Link"][line.name] = ends | {"p_nom": line.limit, "p_min_pu": -1.0}
        else:
            tables["Line"][line.name] = ends | {"s_nom": line.limit, "x": line.reactance}
    network = pypsa.Network(snapshots=range(system.steps))
    network.snapshot_weightings = network.snapshot_weightings * system.hours
    for kind, rows in tables.items():
        if rows:
            add_all(network, kind, rows)
    return network


def add_all(network: Any, kind: str, rows: dict[str, Attributes]) -> None:
    """Adds the components of a kind in one call, with time series only for what varies."""
    component = network.components[kind]
    static, varying = {}, {}
    for key in dict.fromkeys(key for row in rows.values() for key in row):
        default = component.defaults["default"].get(key, "" if key.startswith("bus") else 1.0)
        static[key] = [default if key not in row or np.ndim(row[key]) else row[key] for row in rows.values()]
        varying[key] = {name: row[key] for name, row in rows.items() if np.ndim(row.get(key))}
    network.add(kind, list(rows), **static)
    for key, series in varying.items():
        if series:
            component.dynamic[key] = pd.DataFrame(series, index=network.snapshots).rename_axis(columns="name")


def store_flows(model: Any, stores: list[Store]) -> list[tuple[list[Store], Any, Any]]:
    """Returns each kind of store with its variables of charge and discharge, by the stores' names."""
    units = [store for store in stores if is_storage_unit(store)]
    linked = [store for store in stores if not is_storage_unit(store)]
    flows: list[tuple[list[Store], Any, Any]] = []
    if units:
        names = [store.name for store in units]
        charge, discharge = (model[f"StorageUnit-p_{side}"].sel(name=names) for side in ("store", "dispatch"))
        flows.append((units, charge, discharge))
    if linked:
        names = [store.name for store in linked]
        charge = model["Link-p"].sel(name=[store.charge.name for store in linked]).assign_coords(name=names)
        discharge = model["Link-p"].sel(name=[store.discharge.name for store in linked]).assign_coords(name=names)
        flows.append((linked, charge, discharge))
    return flows


def by_name(values: dict[str, float]) -> Any:
    return xr.DataArray(list(values.values()), coords={"name": list(values)})


def add_exclusivity(model: Any, stores: list[Store]) -> None:
    for kind, (group, charge, discharge) in enumerate(store_flows(model, stores)):
        most_in = by_name({store.name: store.charge.limit for store in group})
        # A link's flow is measured where it starts, which is inside the store.
        inside = not is_storage_unit(group[0])
        most_out = by_name(
            {one.name: one.discharge.limit / (one.discharge_efficiency if inside else 1) for one in group}
        )
        charging = model.add_variables(binary=True, coords=charge.coords, name=f"charging{kind}")
        model.add_constraints(charge - charging * most_in <= 0, name=f"charge{kind}")
        model.add_constraints(discharge + charging * most_out <= most_out, name=f"discharge{kind}")


def add_tangents(model: Any, ports: list[Port], hours: float) -> None:
    """HiGHS has no MIQP and its QP solver is slow, so q p² becomes the greatest of q (2 x p - x²) over some x."""
    power = model["Generator-p"].sel(name=[port.name for port in ports])
    factor = by_name({port.name: port.quadratic_cost for port in ports})
    shares = xr.DataArray(np.linspace(0, 1, TANGENTS), coords={"tangent": range(TANGENTS)})
    points = by_name({port.name: np.max(port.limit) for port in ports}) * shares
    cost = model.add_variables(lower=0, coords=power.coords, name="quadratic_cost")
    model.add_constraints(cost - power * (2 * factor * points) >= -factor * points**2, name="tangents")
    model.add_objective(model.objective.expression + hours * cost.sum(), overwrite=True)


def true_cost(model: Any, system: System, relaxed_cost: float) -> float:
    """Returns what the relaxation's schedule really costs, or infinity if a store charges and discharges at once."""
    for _, charge, discharge in store_flows(model, system.exclusive):
        if np.minimum(charge.solution, discharge.solution).max() > 1e-6:
            return inf
    factor = by_name({port.name: port.quadratic_cost for port in system.quadratic})
    exact = (factor * model["Generator-p"].solution.sel(name=factor["name"]) ** 2).sum()
    return relaxed_cost + system.hours * float(exact - model["quadratic_cost"].solution.sum())


def solve(system: System, options: harness.Options) -> harness.Answer:
    refuse(system.quadratic and system.curves, "quadratic costs beside curves")
    network = build(system)
    model = network.optimize.create_model(include_objective_constant=False, consistency_check=False)
    for name, ports in system.curves.items():
        flows = [(model["Generator-p"].sel(name=port.name, drop=True), list(port.points)) for port in ports]
        model.add_piecewise_formulation(*flows, name=name)
    if system.quadratic:
        add_tangents(model, system.quadratic, system.hours)
    else:
        add_exclusivity(model, system.exclusive)
    network.optimize.solve_model(solver_name="highs", solver_options=options, io_api="direct")
    answer = harness.answer_of(model.solver_model)
    if system.quadratic and isfinite(answer.objective):
        answer.objective = true_cost(model, system, answer.objective)
        answer.status = "relaxed" if answer.status == "optimal" else "no_solution"
    return answer


if __name__ == "__main__":
    harness.main("pypsa", solve)
