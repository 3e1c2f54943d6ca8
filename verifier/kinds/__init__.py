"""Each kind of claim as conditions on derived quantities, and the finding that deciding them gives."""

from verifier.kinds.checking import check

__all__ = ["check"]
