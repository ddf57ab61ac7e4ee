"""A generated map of 300,000 polygons, from its file to a checked plan, by the command line. Linux only."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from solvers._registry import method_named
from solvers._solve import warm_up
from tests.benchmarks.support import print_header, print_row

_WRITING = "from tests.benchmarks.reading import write_map; import sys; write_map(sys.argv[1], 300_000, 0.0)"


def solve(path, *options):
    """The result, the seconds and the peak in MB of a process of its own."""
    command = [sys.executable, "-m", "hta_gui.cli", "solve", path, "--districts", "20", "--tolerance", "0.5"]
    began = time.perf_counter()
    with subprocess.Popen([*command, "--json", *options], stdout=subprocess.PIPE) as process:
        result = json.load(process.stdout)
        usage = os.wait4(process.pid, 0)[2]
    return result, time.perf_counter() - began, usage.ru_maxrss // 1024


def main():
    warm_up(method_named("districting", "auto"))
    print_header("options", "valid", "cut edges", "in all, s", "peak, MB")
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "large.gpkg")
        subprocess.run([sys.executable, "-c", _WRITING, path], check=True)  # a child inherits the peak
        for options in ("--threads 1", "--threads 8", "--threads 8 --seconds 45"):
            result, seconds, peak = solve(path, *options.split())
            print_row(options, result["feasible"], result["cut_edges"], seconds, peak)


if __name__ == "__main__":
    main()
