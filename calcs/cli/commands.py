"""One function to a command. Each imports what it needs, so that `check` starts fast."""

import sys
from pathlib import Path

from calcs.cli.terminal import Exit, show
from calcs.elements.calculate import calculate
from calcs.project.load import load


def check(path: Path, as_json: bool) -> Exit:
    from calcs.cli.summary import summary
    from calcs.report.results_file import results_text

    results = calculate(load(path))
    if as_json:
        sys.stdout.writelines(results_text(results))
    else:
        show(summary(results))
    return Exit.PASSES if results.status == "pass" else Exit.FAILS


def describe_fault(error: Exception) -> str:
    return repr(error)


def describe_unwritten(error: OSError) -> str:
    return str(error)
