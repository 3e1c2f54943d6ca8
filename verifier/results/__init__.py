"""What checking claims gives, as plain data, and its JSON file."""

from verifier.results.finding import VERDICTS, Finding
from verifier.results.jsonfile import ResultsError, read_json, write_json
from verifier.results.options import Options
from verifier.results.run import PaperSummary, Result, Run, merge

__all__ = [
    "VERDICTS",
    "Finding",
    "Options",
    "PaperSummary",
    "Result",
    "ResultsError",
    "Run",
    "merge",
    "read_json",
    "write_json",
]
