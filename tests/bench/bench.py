"""Runs each benchmark beside its peer. Usage: bench.py BUILD_FOLDER [NAME]"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

HERE = Path(__file__).resolve().parent
VIEWS = ["overview", "validity", "sources-and-rapidity", "multiplicity", "boost-and-energies", "boost",
         "decay", "three-body-decay", "decay-opening-angle", "dalitz", "geometry", "sum", "events",
         "cut-and-fit", "formula", "orders", "graph", "graph-against-a-number", "collision",
         "collision-in-flight", "collision-turning", "collision-frames", "reaction", "working",
         "derivation"]
OWN_PARTICLES = ["decay", "three-body-decay", "decay-opening-angle", "dalitz", "events", "cut-and-fit",
                 "reaction"]
Command = list[str | Path]


@contextmanager
def screen(size: str, scratch: Path) -> Iterator[dict[str, str]]:
    """A private X server, and the environment that uses it with fresh settings."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", f"{size}x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        try:
            yield os.environ | {"DISPLAY": ":" + server.stdout.readline().strip(), "QT_QPA_PLATFORM": "xcb",
                                "XDG_CONFIG_HOME": str(scratch), "XDG_RUNTIME_DIR": str(scratch)}
        finally:
            server.terminate()


def report_frames(label: str, command: Command, environment: dict[str, str]) -> float:
    times: list[float] = sorted(json.loads(subprocess.check_output(command, env=environment)))
    median = statistics.median(times)
    print(f"  {label:46} {median:6.1f} {times[len(times) * 99 // 100]:6.1f}", flush=True)
    return median


def report_start_and_idle(build: Path, environment: dict[str, str]) -> None:
    starts = []
    for _ in range(7):
        began = time.perf_counter()
        with subprocess.Popen([build / "invmass_bench", "start"], env=environment,
                              stdout=subprocess.PIPE) as program:
            assert program.stdout
            program.stdout.readline()
            starts.append(time.perf_counter() - began)
    print(f"first painted window after {1000 * statistics.median(starts):.0f} ms")

    with subprocess.Popen([build / "invmass"], env=environment) as program:
        def cpu_seconds() -> float:
            fields = Path(f"/proc/{program.pid}/stat").read_text().split()
            return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")
        time.sleep(2)
        before = cpu_seconds()
        time.sleep(5)
        print(f"idle for 5 s: {cpu_seconds() - before:.2f} s of CPU")
        program.terminate()


def frame(build: Path, scratch: Path) -> None:
    ours: Command = [build / "invmass_bench", "frames"]
    curves = scratch / "curves.json"
    print(f"{'ms from a slider to painted pixels, 1920x1080':48} median    99%")
    with screen("1920x1080", scratch) as environment:
        own = report_frames("invmass, overview, 4 particles", ours + ["overview", "4", "desk", curves],
                            environment)
        peer: Command = [sys.executable, HERE / "frame_peer.py"]
        peers = {name: report_frames(name, peer + [name, curves], environment)
                 for name in ["pyqtgraph", "matplotlib"]}
        report_frames("QCustomPlot as it comes", [build / "invmass_bench", "qcustomplot", curves],
                      environment)
        for view in VIEWS[1:]:
            report_frames(f"{view}, 4 particles", ours + [view, "4", "desk"], environment)
        for view in (name for name in VIEWS if name not in OWN_PARTICLES):
            report_frames(f"{view}, 12 particles", ours + [view, "12", "desk"], environment)
        for view in VIEWS:
            report_frames(f"{view}, presenting", ours + [view, "4", "present"], environment)
        report_start_and_idle(build, environment)
    with screen("3840x2160", scratch) as environment:
        for view in VIEWS:
            report_frames(f"{view}, scale factor 2 (3840x2160)", ours + [view, "4", "desk"],
                          environment | {"QT_SCALE_FACTOR": "2"})
    print(f"frame ratio {peers['pyqtgraph'] / own:.2f}")


def core(build: Path, _scratch: Path) -> None:
    references = HERE.parents[2] / "shared/reference/values.jsonl"
    subprocess.run([build / "invmass_bench", "accuracy", references], check=True)
    subprocess.run([build / "invmass_bench", "core"], check=True)


def report_process(label: str, command: Command, rounds: int) -> float:
    times = []
    memory = 0
    for _ in range(rounds):
        began = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as program:
            _, status, usage = os.wait4(program.pid, 0)
            program.returncode = os.waitstatus_to_exitcode(status)
        if program.returncode != 0:
            sys.exit(f"{label} failed")
        times.append(time.perf_counter() - began)
        memory = max(memory, usage.ru_maxrss)
    print(f"  {label:38} {statistics.median(times):6.2f} s {memory / 1024:6.0f} MiB", flush=True)
    return statistics.median(times)


def report_one_core(ours: Command, peer: Command) -> None:
    """Our whole process against the peer's own clock, which starts after its imports."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    own = report_process("invmass events, one core", ours, 7)
    theirs = statistics.median(float(subprocess.check_output(peer).split()[-1]) for _ in range(7))
    os.sched_setaffinity(0, cores)
    print(f"  {'pandas and NumPy, one core, no imports':38} {theirs:6.2f} s")
    print(f"like-for-like ratio {theirs / own:.2f}", flush=True)


def report_cuts(build: Path, table: Path) -> None:
    drag, fit = map(float, subprocess.check_output([build / "invmass_bench", "cuts", table]).split())
    peer = float(subprocess.check_output([sys.executable, HERE / "cuts_peer.py", table]))
    for label, milliseconds in [("a step of a cut", drag), ("NumPy's mask and histograms", peer),
                                ("a fit of every event", fit)]:
        print(f"  {label:38} {milliseconds:6.1f} ms")
    print(f"cut ratio {peer / drag:.2f}", flush=True)


def events(build: Path, scratch: Path) -> None:
    table = scratch / "events.csv"

    def write_table(rows: int) -> None:
        subprocess.run([build / "invmass_bench", "event-file", table, str(rows)], check=True)
        os.sync()
        print(f"{rows:,} rows, {table.stat().st_size / 1e6:.0f} MB: median time and peak memory", flush=True)

    write_table(1_000_000)
    ours: Command = [build / "invmass", "events", table]
    theirs: Command = [sys.executable, HERE / "events_peer.py", table]
    own = report_process("invmass events", ours, 7)
    peer = report_process("pandas and NumPy", theirs, 7)
    report_one_core(ours, theirs)
    report_cuts(build, table)
    write_table(10_000_000)
    report_process("invmass events", ours, 3)
    print(f"events ratio {peer / own:.2f}")


def page(build: Path, _scratch: Path) -> None:
    subprocess.run([sys.executable, "-B", HERE.parent / "page/bench_page.py", build / "invmass"], check=True)


def main() -> None:
    benchmarks = {"frame": frame, "core": core, "events": events, "page": page}
    build = Path(sys.argv[1])
    for name in sys.argv[2:] or benchmarks:
        if name not in benchmarks:
            print(f"{name} is not a benchmark; they are {', '.join(benchmarks)}", file=sys.stderr)
            sys.exit(2)
        with tempfile.TemporaryDirectory(dir=build) as scratch:
            benchmarks[name](build, Path(scratch))


if __name__ == "__main__":
    main()
