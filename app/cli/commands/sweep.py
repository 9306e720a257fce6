"""`edif sweep`: every variant at every parameter value."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from edif import files
from edif.cli import options, output, screen
from edif.cli.status import Status
from edif.faults import INTERNAL_ERROR
from edif.i18n.style import Language, Style, style_for
from edif.lang.diagnostics import Diagnostic, InputError, in_order
from edif.lang.messages import msg
from edif.report.document import document
from edif.sweeps.processes import cores, worker_context

if TYPE_CHECKING:
    from edif.sweeps.jobs import Job
    from edif.sweeps.runs import Run


def command(
    file: options.File,
    vary: Annotated[
        list[str] | None,
        typer.Option("--vary", metavar="NAME=V1,V2,...", help="Values of a param to run at."),
    ] = None,
    settings: options.Settings = None,
    only: Annotated[
        list[str] | None,
        typer.Option("--variant", metavar="NAME", help="Only these variants. Left out, all."),
    ] = None,
    as_json: options.AsJson = False,
    csv: Annotated[
        Path | None, typer.Option("--csv", metavar="OUT", help="Write the table as CSV.")
    ] = None,
    count: Annotated[
        int | None,
        typer.Option("--jobs", metavar="N", min=1, help="Runs at once. Left out, one a core."),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on a Dask cluster.")
    ] = None,
    lang: options.Lang = Language.EN,
    units: options.InUnits = None,
) -> Status:
    """Run every variant at every parameter value, and compare the designs."""
    count = count or cores()
    if count > 1 and not scheduler:
        worker_context()
    # Only now, so that the workers do their importing while this process does its own.
    from edif.sweeps.jobs import plan_sweep, read_every_file
    from edif.sweeps.report import runs_json, sweep_csv, sweep_outline

    project, jobs = plan_sweep(file, options.settings(settings), _varied(vary or []), only or ())
    if csv:
        read_every_file(jobs)
        files.refuse_clashes([csv], jobs[0].files)
        files.refuse_building_names([csv])
    style = style_for(project.units, lang, units)
    runs = _perform(jobs, count, scheduler, style)
    found = [diagnostic for run in runs for diagnostic in run.diagnostics]
    status = Status.BAD_INPUT if all(run.status == "error" for run in runs) else Status.DONE
    if any(diagnostic.code == INTERNAL_ERROR.code for diagnostic in found):
        status = Status.INTERNAL_ERROR
    errors = [d for d in in_order(found) if d.severity == "error" and status != Status.DONE]
    # The runs may have taken hours, so they are shown even if their file cannot be written.
    if csv and (unwritten := _write(csv, sweep_csv(runs, style))):
        errors, status = [*errors, *unwritten], Status.BAD_INPUT
    if as_json:
        output.show_json(document(errors, style) | {"runs": runs_json(runs, style, project.params)})
    else:
        output.show_diagnostics(errors, style)
        screen.show_report(sweep_outline(project.name, runs, project.params), style)
    return status


def _varied(given: list[str]) -> dict[str, list[str]]:
    """The values of each name. Two `--vary`s of one name add up."""
    from edif.sweeps.jobs import split_values

    texts: dict[str, str] = {}
    for each in given:
        [(name, text)] = options.settings([each.rstrip(", ")]).items()
        texts[name] = f"{texts.get(name, '')},{text}"
    return {name: split_values(text) for name, text in texts.items()}


def _perform(jobs: Sequence["Job"], count: int, scheduler: str | None, style: Style) -> list["Run"]:
    from edif.sweeps import workers

    if scheduler:
        finished = workers.on_dask(jobs, scheduler)
    else:
        finished = workers.on_this_machine(jobs, count)
    runs: dict[int, Run] = {}
    with screen.progress(style) as progress:
        progress(msg("{done} of {count} runs done", done=0, count=len(jobs)))
        for index, run in finished:
            runs[index] = run
            progress(msg("{done} of {count} runs done", done=len(runs), count=len(jobs)))
    return [runs[index] for index in range(len(jobs))]


def _write(path: Path, text: str) -> tuple[Diagnostic, ...]:
    try:
        files.write(path, text)
    except InputError as error:
        return error.diagnostics
    return ()
