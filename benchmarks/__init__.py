"""The speed of the verifier against its targets. docs/performance.md gives the method."""
