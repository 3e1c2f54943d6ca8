"""Seeded rational numbers from Hypothesis. They are drawn once, and every region filters them."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from tempfile import TemporaryDirectory

from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

_BATCHES, _BATCH_SIZE = 6, 500


def _fractions(block: bytes) -> list[Fraction]:
    # From bytes: Hypothesis mixes the integers of loaded modules into integer draws, whatever the seed.
    return [Fraction(2 * int.from_bytes(block[i : i + 2]) + 1, 2**17) for i in range(0, len(block), 2)]


@lru_cache(maxsize=4)
def unit_draws(seed_value: int) -> tuple[Fraction, ...]:
    """Numbers spread evenly over (0, 1)."""
    batches: list[list[Fraction]] = []

    @seed(seed_value)
    @settings(
        max_examples=_BATCHES + 1,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
    )
    @given(st.binary(min_size=2 * _BATCH_SIZE, max_size=2 * _BATCH_SIZE).map(_fractions))
    def collect(batch: list[Fraction]) -> None:
        batches.append(batch)

    with TemporaryDirectory() as scratch:  # keeps Hypothesis's caches out of the user's folder
        set_hypothesis_home_dir(scratch)
        try:
            collect()
        finally:
            set_hypothesis_home_dir(None)
    return tuple(x for batch in batches if len(set(batch)) > _BATCH_SIZE // 2 for x in batch)
