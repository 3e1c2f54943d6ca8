"""Input past these limits is refused. docs/input.md states them."""

FILE_BYTES = 2_000_000
YAML_DEPTH = 60
YAML_VALUES = 200_000  # with aliases written out
YAML_CHARACTERS = 4_000_000  # likewise
SYNTAX_ERRORS = 20  # in one file; each costs another pass over it
CLAIMS_IN_FILE = 20_000
DEFINITION_DEPTH = 30
FORMULA_NODES = 5_000_000  # with definitions written out
FORMULA_DEPTH = 200  # likewise
ORDER = 12  # of a term of an expansion
TERMS_IN_EXPANSION = 2_000
