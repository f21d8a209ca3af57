"""`fairgauge assess` and `fairgauge score`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import fairlib
from fairlib.cli.common import (
    DEFAULT_METRIC_SET,
    Exit,
    FailUnderOption,
    MetricSetOption,
    OutputOption,
    check_threshold,
    choose_metric_set,
    emit,
    identifier_or_file,
    say,
)
from fairlib.cli.harvest_options import with_harvest_options
from fairlib.errors import InputError
from fairlib.files import read_file, write_file
from fairlib.harvest.options import Options
from fairlib.report import FORMATS

if TYPE_CHECKING:
    from fairlib.model.assessment import Assessment

FormatOption = Annotated[
    str | None,
    typer.Option("--format", "-f", help=f"{', '.join(FORMATS)}. Default: by the extension of --output, else text."),
]


@with_harvest_options
def assess(
    identifier: Annotated[
        str, typer.Argument(metavar="IDENTIFIER|FILE", help="A DOI, another identifier, a URL, or a draft's file.")
    ],
    metric_set: MetricSetOption = DEFAULT_METRIC_SET,
    format: FormatOption = None,
    output: OutputOption = None,
    fail_under: FailUnderOption = None,
    save_evidence: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Keep the evidence, to score it again with `score`.")
    ] = None,
    *,
    options: Options,
) -> None:
    """Assess one dataset."""
    metrics, format = choose_metric_set(metric_set), _choose_format(format, output)
    check_threshold(fail_under)
    evidence = fairlib.collect_evidence(identifier_or_file(identifier), options, probes=metrics.probes)
    if save_evidence:
        write_file(save_evidence, fairlib.dump(evidence))
    _report(fairlib.score(evidence, metrics), format, output, fail_under)


def score(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Evidence from `assess --save-evidence`.")],
    metric_set: MetricSetOption = DEFAULT_METRIC_SET,
    format: FormatOption = None,
    output: OutputOption = None,
    fail_under: FailUnderOption = None,
) -> None:
    """Score saved evidence, with no network."""
    metrics, format = choose_metric_set(metric_set), _choose_format(format, output)
    check_threshold(fail_under)
    _report(fairlib.score(fairlib.load_evidence(read_file(file)), metrics), format, output, fail_under)


def _choose_format(format: str | None, output: Path | None) -> str:
    if format is None:
        suffix = output.suffix.lower().lstrip(".") if output else None
        return next((name for name, known in FORMATS.items() if known.extension.lstrip(".") == suffix), "text")
    if format.lower() not in FORMATS:
        raise InputError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    return format.lower()


def _report(assessment: "Assessment", format: str, output: Path | None, fail_under: float | None) -> None:
    emit(fairlib.render(assessment, format), output)
    if output:
        say(f"Wrote {output}")
    raise typer.Exit(_exit_status(assessment, fail_under))


def _exit_status(assessment: "Assessment", fail_under: float | None) -> Exit:
    """An outage never reads as a failure: an incomplete score is below the threshold only if its whole range is."""
    points = assessment.score
    best = points.percent
    if points.undetermined and points.total:
        best = 100 * (points.earned + points.undetermined) / points.total
    if fail_under is not None and best < fail_under:
        say(f"The score is below {fail_under:g}%.")
        return Exit.BELOW_THRESHOLD
    return Exit.INCOMPLETE if assessment.status == "incomplete" else Exit.OK
