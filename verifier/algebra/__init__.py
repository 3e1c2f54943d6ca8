"""Number fields, exact and ball, and the arithmetic that is written once over both."""
