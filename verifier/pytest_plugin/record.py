"""`--verifier-json`: gathers results from the test reports, wherever the tests ran."""

from __future__ import annotations

import pytest

from verifier.results import ResultsError, Run, merge, write_json
from verifier.results.jsonfile import check_destination, from_data


class Recorder:
    def __init__(self, config: pytest.Config) -> None:
        self._path = config.invocation_params.dir / config.getoption("verifier_json")
        self._runs: list[Run] = []
        self._summary = ""
        try:
            check_destination(self._path)
        except ResultsError as error:
            raise pytest.UsageError(str(error)) from None

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if data := getattr(report, "verifier_run", None):
            self._runs.append(from_data(data))

    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        if exitstatus == pytest.ExitCode.INTERRUPTED or not self._runs:
            return
        try:
            write_json(merge(self._runs), self._path)
            self._summary = f"results of the claims: {self._path}"
        except ResultsError as error:
            self._summary = str(error)
            session.exitstatus = pytest.ExitCode.USAGE_ERROR

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self._summary:
            terminalreporter.write_line(self._summary)
