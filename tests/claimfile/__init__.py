"""A package, so that its conftest.py does not clash with the one above it."""
