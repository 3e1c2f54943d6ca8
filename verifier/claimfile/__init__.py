"""Claim files to typed, immutable claims with line numbers."""

from verifier.claimfile.claims import (
    Basis,
    Bifurcation,
    Body,
    Citation,
    Claim,
    Coverage,
    CriticalValue,
    FixedPoint,
    FixedPoints,
    Formula,
    Model,
    Paper,
    Point,
    Setting,
    Simulation,
    Stability,
    Statement,
    Unreadable,
)
from verifier.claimfile.discovery import is_claim_file
from verifier.claimfile.errors import InputError
from verifier.claimfile.loader import Loaded, load, load_model
from verifier.claimfile.schema import schema_text

__all__ = [
    "Basis",
    "Bifurcation",
    "Body",
    "Citation",
    "Claim",
    "Coverage",
    "CriticalValue",
    "FixedPoint",
    "FixedPoints",
    "Formula",
    "InputError",
    "Loaded",
    "Model",
    "Paper",
    "Point",
    "Setting",
    "Simulation",
    "Stability",
    "Statement",
    "Unreadable",
    "is_claim_file",
    "load",
    "load_model",
    "schema_text",
]
