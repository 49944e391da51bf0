"""Anejo beside its peers, and beside itself at other sizes: python -m tests.benchmarks [PART ...]"""

import compileall
import gc
import os
import platform
import subprocess
import sys
from functools import partial
from math import exp, pi, radians, sin, tan
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from timeit import repeat
from unittest.mock import patch

import calcs
from tests.benchmarks.building import building

HERE = Path(__file__).parent
FLATS = HERE.parents[1] / "projects" / "flats" / "flats.yaml"


def best(work, number=1, times=5):
    return min(repeat(work, gc.enable, number=number, repeat=times)) / number


def process(*arguments):
    """The seconds and peak megabytes of a whole Python process."""
    start = perf_counter()
    child = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"Failed: {arguments}")
    return perf_counter() - start, usage.ru_maxrss / 1024


def anejo(*arguments):
    return process("-m", "calcs", *arguments)


def row(work, ours, other, ratio, goal):
    print(f"| {work} | {ours} | {other} | {ratio} | {goal} |", flush=True)


def shown(seconds):
    if seconds < 1e-3:
        return f"{seconds * 1e6:.0f} µs"
    return f"{seconds * 1e3:.1f} ms" if seconds < 0.1 else f"{seconds:.2f} s"


def faster(work, ours, other, goal):
    row(work, shown(ours), shown(other), f"{other / ours:.1f} × faster", goal)


def longer(work, ours, other, goal):
    row(work, shown(ours), shown(other), f"{ours / other:.2f} × the time", goal)


def surcharge(phi):
    N_q = (1 + sin(phi)) / (1 - sin(phi)) * exp(pi * tan(phi))
    return N_q  # noqa: RET504 - handcalcs prints assignments


def step(_):
    import efficalc as e
    from handcalcs.decorator import handcalc

    from calcs.codes.cte.bearing import surcharge_factor
    from calcs.report.maths.equation import step_equation
    from calcs.report.maths.notations import LATEX
    from calcs.trace.sheet import Recorder
    from calcs.trace.step import given
    from calcs.trace.units import DEG

    def ours():
        value = Recorder().step(surcharge_factor, given(radians(32), "phi", DEG, None))
        return step_equation(value.step, "es").line(LATEX)

    def efficalc():
        phi = e.Input("phi", radians(32))
        value = e.Calculation(
            "N_q", e.brackets(1 + e.sin(phi)) / e.brackets(1 - e.sin(phi)) * e.exp(e.PI * e.tan(phi))
        )
        printed = value.result(), value.str_symbolic(), value.str_substituted()
        e.clear_saved_objects()
        return printed

    rendered, own = handcalc()(surcharge), best(ours, 2000)
    faster("One traced step, against efficalc", own, best(efficalc, 2000), "faster")
    faster("One traced step, against handcalcs", own, best(lambda: rendered(radians(32)), 10), "400 ×")


def pad(_):
    from tests.benchmarks.peer_pad import check_pad

    project = calcs.load(HERE / "pad.yaml")
    ours = best(lambda: calcs.calculate(project), 20)
    faster("One pad in process, against FoundationDesign", ours, best(check_pad, times=3), "300 ×")
    ours = min(anejo("check", HERE / "pad.yaml")[0] for _ in range(5))
    faster("The same, whole process", ours, min(process(HERE / "peer_pad.py")[0] for _ in range(3)), "5 ×")


def saved(folder, count, auto=False):
    path = folder / f"building-{count}-{auto}.yaml"
    path.write_text(building(count, auto), encoding="utf-8")
    return path


def fastest(*works, rounds=3):
    """The least that each work reports. They take turns, so that a slow spell hits them alike."""
    return [min(times) for times in zip(*([work() for work in works] for _ in range(rounds)), strict=True)]


def scale(folder):
    paths = saved(folder, 100), saved(folder, 1000), saved(folder, 100, auto=True)
    (hundred, _), (thousand, memory), (sized, _) = fastest(*(partial(anejo, "check", path) for path in paths))
    longer(f"1000 footings ({memory:.0f} MB), against 100", thousand, hundred, "11 ×, 1 GB")
    longer("Sizing 100 footings, against checking them", sized, hundred, "5 ×")


def site(folder):
    small, large = (
        anejo("build", saved(folder, n), "-o", folder / str(n), "--formats", "site")[0] for n in (25, 100)
    )
    longer("The site of 100 footings, against 25", large, small, "4 ×")


def build(folder):
    from calcs.report.content.compose import compose
    from calcs.report.memorandum import pandoc, pdf, write_docx, write_pdf
    from calcs.report.site import write_site, writer

    spent = []

    def timed(tool):
        def run(*arguments, **options):
            start = perf_counter()
            result = tool(*arguments, **options)
            spent.append(perf_counter() - start)
            return result

        return run

    document = compose(calcs.calculate(calcs.load(FLATS)), "es", "types")

    def tools():
        spent.clear()
        with (
            patch.object(pandoc, "run", timed(pandoc.run)),
            patch.object(writer, "run", timed(writer.run)),
            patch.object(pdf, "_compile", timed(pdf._compile)),
            TemporaryDirectory() as scratch,
        ):
            write_pdf(document, Path(scratch, "memorandum.pdf"), Path(scratch))
            write_docx(document, Path(scratch, "memorandum.docx"), Path(scratch))
            write_site(document, Path(scratch), [])
        return sum(spent)

    anejo("size", FLATS, "-o", folder / "frozen.yaml")
    builds = (
        partial(anejo, "build", path, "-o", folder / path.stem) for path in (FLATS, folder / "frozen.yaml")
    )
    in_turn, *ours = fastest(tools, *builds)
    for name, (seconds, _) in zip(("with sizing", "sizes frozen"), ours, strict=True):
        longer(f"Building the flats, {name}, against its three tools in turn", seconds, in_turn, "1.25 ×")


PARTS = {part.__name__: part for part in (step, pad, scale, site, build)}

compileall.compile_dir(Path(calcs.__file__).parent, quiet=1)  # as installing it would
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
print("| Work | Anejo | Beside | Ratio | Goal |\n|---|--:|--:|--:|--:|")
for name in sys.argv[1:] or PARTS:
    with TemporaryDirectory() as scratch:
        PARTS[name](Path(scratch))
