"""Solves model.mps in the working folder, and prints its result as CPLEX's own program does.

A line on standard input stops the solve. The end of that input means that the parent has died.
"""

import os
import shutil
import signal
import threading

# Ctrl-C reaches the parent too, which decides what to do.
os.environ["CPLEX_PY_DISABLE_SIGHANDLER"] = "yes"

import cplex  # type: ignore


def watch(aborter: cplex.Aborter) -> None:
    """Obeys the parent through standard input."""
    while os.read(0, 1):
        aborter.abort()
    shutil.rmtree(os.getcwd(), ignore_errors=True)
    os._exit(1)


def main() -> None:
    """Reads the files, solves, and writes model.sol if there is a point."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    model = cplex.Cplex()
    aborter = model.use_aborter(cplex.Aborter())
    threading.Thread(target=watch, args=(aborter,), daemon=True).start()
    model.parameters.read_file("model.prm")
    model.read("model.mps")
    if os.path.exists("model.mst"):
        model.MIP_starts.read("model.mst")
    model.solve()
    solution = model.solution
    mixed = model.variables.get_num_integer() + model.variables.get_num_binary() > 0
    print("MIP" if mixed else "Continuous", "-", solution.get_status_string())
    if solution.get_solution_type() != solution.type.none:
        solution.write("model.sol")
    if mixed:
        print("Current MIP best bound =", solution.MIP.get_best_objective())


try:
    main()
except cplex.exceptions.CplexError as error:
    print(error)
