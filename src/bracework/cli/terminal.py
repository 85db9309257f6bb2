"""A run as the terminal shows it: progress, then the key numbers and where the report is."""

import sys
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeRemainingColumn
from rich.text import Text

from bracework.cli.key_numbers import key_numbers
from bracework.study.launch import Launch
from bracework.study.survey import Survey, displaced
from bracework.study.workflow import bundled_studies

_REASONS = 5
_REFUSED = 2  # Snakemake's exit code for arguments that it does not know, and ours for bad input


def run_and_tell(
    studies: list[Path], out: Path, cores: int | None, verbose: bool, arguments: list[str], profile: str
) -> int:
    launch = Launch(studies or bundled_studies(), out, cores, arguments, profile)
    for warning in (warning for survey in launch.surveys for warning in _warnings(survey, out)):
        print(f"Warning: {warning}", file=sys.stderr)
    console = Console(markup=False, highlight=False, emoji=False)
    loud = verbose or bool(arguments)  # a dry run or a rule graph is all in Snakemake's output
    columns = TextColumn("{task.description}"), BarColumn(), TimeRemainingColumn()
    with Progress(*columns, console=console, transient=True, disable=loud or not console.is_terminal) as bar:
        task = bar.add_task("Starting", total=1.0)
        code = launch.run(loud, lambda share, label: bar.update(task, completed=share, description=label))
    if code == _REFUSED and loud and not launch.started_jobs:  # it has said why
        return _REFUSED
    if code:
        print(launch.failure(), file=sys.stderr)
    if not launch.started_jobs and arguments:  # a dry run and the like: there is nothing new to tell
        return int(bool(code))
    incomplete = [_tell(console, launch, survey) for survey in launch.surveys]
    console.print(f"Solver runs: {launch.solved()}. All reports: {out / 'index.html'}", soft_wrap=True)
    return int(bool(code) or any(incomplete))


def _warnings(survey: Survey, out: Path) -> list[str]:
    return survey.warnings + [
        f"{out / survey.name} held the results of {other}. To keep both, rename one study or use --out."
        for other in displaced(survey, out)
    ]


def _tell(console: Console, launch: Launch, survey: Survey) -> bool:
    """Print a study's outcome, and return whether any of it is incomplete."""
    brief = launch.brief(survey)
    if brief is None:
        console.print(f"{survey.name}: not finished.")
        return True
    console.print(Text(brief["title"], "bold"))
    for table in key_numbers(launch.out / survey.name / "summary.csv", brief["types"], console.width):
        console.print(table)
    for case, analysis, status, reason in brief["stopped"][:_REASONS]:
        console.print(f"{case}, {analysis}: {status}. {reason}", style="red", soft_wrap=True)
    if len(brief["stopped"]) > _REASONS:
        console.print(f"{len(brief['stopped'])} analyses in all are incomplete.", style="red")
    if brief["failed"]:
        console.print(f"References failed: {brief['failed']}.", style="red")
    for line in brief["checks"]:
        console.print(line, style="red", soft_wrap=True)
    failed, flags = (brief["verdicts"].get(verdict, 0) for verdict in ("fail", "flag"))
    if failed or flags:
        console.print(f"Code checks failed: {failed}. Flags: {flags}.", style="red" if failed else "yellow")
    console.print(f"Report: {launch.out / survey.name / 'report.html'}\n", soft_wrap=True)
    return bool(brief["stopped"])
