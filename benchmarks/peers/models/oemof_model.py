"""The linear single-hub workloads in oemof.solph, which reaches HiGHS through Pyomo's persistent interface."""

import warnings
from math import inf
from typing import Any

import pandas as pd
from oemof import solph

import harness
from system import Profile, Sizing, Store, System, per_unit, refuse


def capacity(nominal: float, sizing: Sizing | None) -> Any:
    return solph.Investment(ep_costs=sizing.cost / nominal, maximum=nominal * sizing.most) if sizing else nominal


def flow(limit: Profile, sizing: Sizing | None = None, cost: Profile = 0.0) -> Any:
    nominal, share = per_unit(limit)
    if nominal == inf:
        return solph.Flow(variable_costs=cost)
    return solph.Flow(nominal_capacity=capacity(nominal, sizing), maximum=share, variable_costs=cost)


def storage(store: Store, buses: dict[str, Any]) -> Any:
    refuse(store.final not in (None, store.initial), "a final level other than the initial one")
    sides = (store.charge, store.discharge)
    ratios = {}
    if store.sizing:
        charge, discharge = (solph.Flow(nominal_capacity=solph.Investment()) for _ in sides)
        ratios["invest_relation_input_capacity"] = store.charge.limit / store.capacity
        ratios["invest_relation_output_capacity"] = store.discharge.limit / store.capacity
    else:
        charge, discharge = (flow(side.limit) for side in sides)
    return solph.components.GenericStorage(
        label=store.name,
        inputs={buses[store.charge.bus]: charge},
        outputs={buses[store.discharge.bus]: discharge},
        nominal_capacity=capacity(store.capacity, store.sizing),
        min_storage_level=store.min_level / store.capacity,
        initial_storage_level=None if store.initial is None else store.initial / store.capacity,
        balanced=store.initial is None or store.final is not None,
        loss_rate=store.loss_per_hour,
        inflow_conversion_factor=store.charge_efficiency,
        outflow_conversion_factor=store.discharge_efficiency,
        **ratios,
    )


def build(system: System) -> Any:
    times = pd.date_range("2030-01-01", periods=system.steps + 1, freq=pd.Timedelta(hours=system.hours))
    energy = solph.EnergySystem(timeindex=times, infer_last_interval=False)
    buses = {name: solph.Bus(label=f"bus {name}") for name in system.buses}
    energy.add(*buses.values())
    for trade in system.trades:
        edge = {buses[trade.bus]: flow(trade.limit, trade.sizing, trade.cost)}
        if trade.sign > 0:
            energy.add(solph.components.Source(label=trade.name, outputs=edge))
        else:
            energy.add(solph.components.Sink(label=trade.name, inputs=edge))
    for load in system.loads:
        edge = {buses[load.bus]: solph.Flow(nominal_capacity=1, fix=load.power)}
        energy.add(solph.components.Sink(label=load.name, inputs=edge))
    for unit in system.converters:
        energy.add(
            solph.components.Converter(
                label=unit.name,
                inputs={buses[unit.bus]: flow(unit.limit, unit.sizing)},
                outputs={buses[bus]: solph.Flow() for bus in unit.outputs},
                conversion_factors={buses[bus]: efficiency for bus, efficiency in unit.outputs.items()},
            )
        )
    energy.add(*(storage(store, buses) for store in system.stores))
    return energy


def solve(system: System, options: harness.Options) -> harness.Answer:
    refuse(system.lines or system.quadratic, "networks or quadratic costs")
    refuse(system.curves, "part-load curves")
    refuse(system.exclusive, "exclusive stores")
    refuse(any(trade.ramps for trade in system.trades), "ramps")
    warnings.simplefilter("ignore", FutureWarning)
    model = solph.Model(build(system))
    model.solve(solver="highs", allow_nonoptimal=True, cmdline_options=options)
    results = model.solver_results
    ending, objective = results["termination_condition"], results["best_feasible_objective"]
    if ending == "maxTimeLimit":
        return harness.Answer("no_solution", inf, -inf, results["wallclock_time"])
    if ending != "optimal":
        raise RuntimeError(f"HiGHS ended with the status {ending}")
    return harness.Answer("optimal", objective, objective, results["wallclock_time"])


if __name__ == "__main__":
    harness.main("oemof.solph", solve)
