"""With ANEJO_NO_SKIPS set, as it is in CI, a skipped test is a failure."""

import os

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("ANEJO_NO_SKIPS"):
        report.outcome = "failed"
    return report
