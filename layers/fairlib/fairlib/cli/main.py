"""The entry point. Commands import what is heavy only when they run."""

import os
import sys
from typing import Annotated

import typer

from fairlib.cli.assess import assess, score
from fairlib.cli.batch import batch
from fairlib.cli.common import Exit, say
from fairlib.cli.compare import compare
from fairlib.cli.fix import fix
from fairlib.cli.metrics import metrics
from fairlib.cli.self_assess import self_assess
from fairlib.cli.vocabularies import vocabularies
from fairlib.errors import InputError
from fairlib.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for command in (assess, fix, score, batch, compare, self_assess, metrics):
    app.command()(command)
app.add_typer(vocabularies, name="vocabularies")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"fairgauge {__version__}")
        raise typer.Exit


@app.callback()
def root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """How FAIR a dataset is, why, and what to change.

    Exit status: 0 assessed, 1 below --fail-under, 2 bad input, 3 incomplete.
    """


def main(arguments: list[str] | None = None) -> None:
    try:
        app(arguments, prog_name="fairgauge")
    except InputError as error:
        say(f"fairgauge: {error}")
        sys.exit(Exit.BAD_INPUT)
    except BrokenPipeError:  # such as `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
