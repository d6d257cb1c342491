"""What the peers' models share: the command line, the options of HiGHS, and the answer."""

import argparse
import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from math import inf, isfinite
from pathlib import Path
from typing import Any

import casefile
from system import System, UnsupportedError

GAP = 1e-4

Options = dict[str, Any]


@dataclass
class Answer:
    """The optimum lies from bound to objective."""

    status: str
    objective: float
    bound: float
    seconds: float


def method(system: System) -> tuple[str, Options]:
    """Returns the fastest method of HiGHS that is known for a case of this structure."""
    if system.curves or (system.exclusive and not system.quadratic):
        return "branch and cut", {"mip_rel_gap": GAP}
    # Crossover runs only if the interior point is not precise enough.
    if system.lines or system.quadratic:
        return "IPX", {"solver": "ipx", "run_crossover": "choose"}
    if system.sized:
        return "HiPO", {"solver": "hipo", "run_crossover": "choose"}
    return "simplex", {"solver": "simplex"}


def answer_of(highs: Any) -> Answer:
    info, status = highs.getInfo(), highs.getModelStatus().name
    if status not in ("kOptimal", "kTimeLimit"):
        raise RuntimeError(f"HiGHS ended with the status {status}")
    integer, feasible = info.mip_node_count >= 0, info.primal_solution_status == 2
    objective = info.objective_function_value if feasible or status == "kOptimal" else inf
    if status == "kOptimal":
        return Answer("optimal", objective, info.mip_dual_bound if integer else objective, highs.getRunTime())
    bound = info.mip_dual_bound if integer else -inf
    return Answer("feasible" if feasible else "no_solution", objective, bound, highs.getRunTime())


def main(package: str, solve: Callable[[System, Options], Answer]) -> None:
    """Writes the answer with the keys of `hubwright solve --json`. It goes to a file, because solvers print."""
    parser = argparse.ArgumentParser(description=f"Solve a case with {package}.")
    parser.add_argument("case", type=Path)
    parser.add_argument("answer", type=Path, help="the JSON file to write")
    parser.add_argument("--time-limit", type=float, default=600, help="in the solver, in seconds")
    arguments = parser.parse_args()
    report: dict[str, Any]
    try:
        system = casefile.read(arguments.case)
        name, options = method(system)
        answer = solve(system, options | {"time_limit": arguments.time_limit, "threads": os.cpu_count()})
        report = {
            "status": answer.status,
            "objective": answer.objective if isfinite(answer.objective) else None,
            "bound": answer.bound if isfinite(answer.bound) else None,
            "seconds": {"solve": answer.seconds},
            "strategy": f"{package} {version(package)}, HiGHS {version('highspy')}: {name}",
        }
    except UnsupportedError as reason:
        report = {"status": "unsupported", "strategy": f"its model does not take {reason}"}
    arguments.answer.write_text(json.dumps(report), encoding="utf-8")
