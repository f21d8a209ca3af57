"""Runs the command in this process."""

from dataclasses import dataclass

import pytest

from fairlib.cli.main import main


@dataclass
class Run:
    status: int
    out: str
    err: str


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as ended:
        main([str(argument) for argument in arguments])
    return Run(ended.value.code or 0, *capsys.readouterr())
