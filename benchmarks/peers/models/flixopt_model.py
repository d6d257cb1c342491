"""The single-hub workloads in flixOpt. What it cannot state, such as a ramp, is added to its linopy model."""

from itertools import pairwise
from math import inf
from typing import Any

import flixopt as fx
import pandas as pd

import harness
from system import Port, Profile, Sizing, Store, System, per_unit, refuse

TOTAL = "total"


def size(nominal: float, sizing: Sizing | None) -> Any:
    if sizing is None:
        return None if nominal == inf else nominal
    refuse(sizing.most == inf, "sizing without max_units")
    # A mandatory investment from 0 up needs no binary.
    return fx.InvestParameters(
        minimum_size=0,
        maximum_size=nominal * sizing.most,
        mandatory=True,
        effects_of_investment_per_size={TOTAL: sizing.cost / nominal},
    )


def flow(label: str, bus: str, limit: Profile = inf, sizing: Sizing | None = None, **further: Any) -> Any:
    nominal, share = per_unit(limit)
    return fx.Flow(label, bus=f"bus {bus}", size=size(nominal, sizing), relative_maximum=share, **further)


def storage(store: Store) -> Any:
    free = Sizing(0, store.sizing.most) if store.sizing else None
    return fx.Storage(
        store.name,
        charging=flow("charge", store.charge.bus, store.charge.limit, free),
        discharging=flow("discharge", store.discharge.bus, store.discharge.limit, free),
        capacity_in_flow_hours=size(store.capacity, store.sizing),
        relative_minimum_charge_state=store.min_level / store.capacity,
        initial_charge_state="equals_final" if store.initial is None else store.initial,
        minimal_final_charge_state=store.final,
        maximal_final_charge_state=store.final,
        eta_charge=store.charge_efficiency,
        eta_discharge=store.discharge_efficiency,
        relative_loss_per_hour=store.loss_per_hour,
        prevent_simultaneous_charge_and_discharge=store.exclusive,
    )


def curve(name: str, ports: list[Port]) -> Any:
    pieces = {port.name: fx.Piecewise([fx.Piece(*ends) for ends in pairwise(port.points)]) for port in ports}
    return fx.LinearConverter(
        name,
        inputs=[flow(port.name, port.bus, port.limit) for port in ports if port.sign < 0],
        outputs=[flow(port.name, port.bus, port.limit) for port in ports if port.sign > 0],
        piecewise_conversion=fx.PiecewiseConversion(pieces),
    )


def build(system: System) -> Any:
    times = pd.date_range("2030-01-01", periods=system.steps, freq=pd.Timedelta(hours=system.hours))
    parts = [fx.Effect(TOTAL, unit="", is_standard=True, is_objective=True)]
    parts += [fx.Bus(f"bus {name}") for name in system.buses]
    for trade in system.trades:
        edge = [flow(trade.name, trade.bus, trade.limit, trade.sizing, effects_per_flow_hour={TOTAL: trade.cost})]
        parts.append(fx.Source(trade.name, outputs=edge) if trade.sign > 0 else fx.Sink(trade.name, inputs=edge))
    for load in system.loads:
        nominal, share = per_unit(load.power)
        parts.append(fx.Sink(load.name, inputs=[flow("load", load.bus, nominal, fixed_relative_profile=share)]))
    for unit in system.converters:
        parts.append(
            fx.LinearConverter(
                unit.name,
                inputs=[flow("in", unit.bus, unit.limit, unit.sizing)],
                outputs=[flow(bus, bus) for bus in unit.outputs],
                conversion_factors=[{"in": efficiency, bus: 1} for bus, efficiency in unit.outputs.items()],
            )
        )
    parts += [curve(name, ports) for name, ports in system.curves.items()]
    parts += [storage(store) for store in system.stores]
    flows = fx.FlowSystem(times)
    flows.add_elements(*parts)
    return flows


def add_ramps(model: Any, owner: str, port: Port) -> None:
    refuse(port.sizing, "ramps that grow with a size")
    rate = model.variables[f"{owner}({port.name})|flow_rate"]
    change = (rate - rate.shift(time=1)).isel(time=slice(1, None))
    for sign, limit in ((1, port.ramp_up), (-1, port.ramp_down)):
        if limit < inf:
            model.add_constraints(sign * change <= limit)


def keep_on_curve(model: Any, name: str, pieces: int) -> None:
    """flixOpt lets a unit be in none of its pieces, which is off."""
    model.add_constraints(sum(model.variables[f"{name}|Piece_{piece}|inside_piece"] for piece in range(pieces)) == 1)


def tie_ports_to_capacity(model: Any, store: Store) -> None:
    for side, port in (("charge", store.charge), ("discharge", store.discharge)):
        power, capacity = model.variables[f"{store.name}({side})|size"], model.variables[f"{store.name}|size"]
        model.add_constraints(power == capacity * (port.limit / store.capacity))


def solve(system: System, options: harness.Options) -> harness.Answer:
    refuse(system.lines or system.quadratic, "networks or quadratic costs")
    flows = build(system)
    flows.build_model()
    for owner, ports in [*system.curves.items(), *((trade.name, [trade]) for trade in system.trades)]:
        for port in ports:
            if port.ramps:
                add_ramps(flows.model, owner, port)
    for name, ports in system.curves.items():
        keep_on_curve(flows.model, name, len(ports[0].points) - 1)
    for store in system.stores:
        if store.sizing:
            tie_ports_to_capacity(flows.model, store)
    direct = {"io_api": "direct", "set_names": False}
    flows.solve(fx.solvers.HighsSolver(mip_gap=harness.GAP, extra_options=options | direct), progress=False)
    return harness.answer_of(flows.model.solver_model)


if __name__ == "__main__":
    harness.main("flixopt", solve)
