"""`verifier schema`."""

import click

from verifier.cli import terminal


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of claim files and paper.yaml, for an editor's completion and checks."""
    from verifier.claimfile import schema_text

    terminal.say(schema_text().rstrip("\n"))
