"""Claim files to typed, immutable claims with line numbers. Their types are in `claims`."""

from verifier.claimfile.discovery import is_claim_file
from verifier.claimfile.errors import InputError
from verifier.claimfile.loader import Loaded, load, load_model
from verifier.claimfile.schema import schema_text

__all__ = ["InputError", "Loaded", "is_claim_file", "load", "load_model", "schema_text"]
