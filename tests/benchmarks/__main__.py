"""Prints every figure beside its peer's. Exits with 1 where a target is missed."""

import argparse
import importlib
import os
import platform
import sys
from pathlib import Path

from tests.benchmarks.harness import Figure


def main() -> int:
    modules = sorted(path.stem for path in Path(__file__).parent.glob("[!_]*.py") if path.stem != "harness")
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(modules)}; by default all")
    names = parser.parse_args().names or modules
    if unknown := sorted(set(names) - set(modules)):
        parser.error(f"there is no benchmark “{unknown[0]}”; choose from {', '.join(modules)}")
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    missed = False
    for name in names:
        print(f"\n{name}", flush=True)
        for figure in importlib.import_module(f"tests.benchmarks.{name}").run():
            print(describe(figure), flush=True)
            missed |= figure.is_missed
    return int(missed)


def describe(figure: Figure) -> str:
    outcome = "MISSED" if figure.is_missed else "met"
    if figure.target is None:
        comparison = f"{1 / figure.ratio:.2f}× as much (no target)"
    elif figure.target > 1:
        comparison = f"{figure.ratio:.2f}× as fast (at least {figure.target:.3g}×, {outcome})"
    else:
        comparison = f"{1 / figure.ratio:.2f}× as much (at most {1 / figure.target:.3g}×, {outcome})"
    return (
        f"  {figure.name}\n"
        f"    LabCal {figure.ours:.2f} {figure.unit}; {figure.peer_name} {figure.peer:.2f} {figure.unit}; {comparison}"
    )


if __name__ == "__main__":
    sys.exit(main())
