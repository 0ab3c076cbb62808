"""The parts of a sheet, as they go on the page."""

from collections.abc import Iterable, Mapping

from bearinglib import show
from bearinglib.sheets.base.entries import result_rows, result_tables
from bearinglib.sheets.base.findings import MET, Findings
from bearinglib.sheets.base.given import Inputs
from bearinglib.show.tables import verbatim
from bearinglib.show.text import callout, publish

_BLANK = "…" * 13


def verdict(found: Findings) -> None:
    """Show the verdict with its reasons, and then the answer."""
    lead = f"**Verdict: {found.verdict()}.** {show.escape(found.basis())}"
    callout(_with_list(lead, found.reservations()), "verdict" if found.verdict() == MET else "warning")
    if answer := found.full_answer():
        show.say(show.escape(answer))


def duty(given: Inputs) -> None:
    """Show, in a few lines, the job, what was entered, and what is still the example's."""
    lines = {
        "Job": given.job.get("job"),
        "Entered": given.listed(name for name in given.parameters if name in given.entered - {"units"}),
        "From the example": given.listed(given.example_duty()),
    }
    for lead, text in lines.items():
        if text:  # in HTML, because a report curls the quotation marks in Markdown, even an inch mark
            publish({"text/html": f"<p><strong>{lead}:</strong> {show.escape(text)}</p>"})


def checks(found: Findings) -> None:
    """Show the governing results, the checks, the working, the warnings and what was not checked."""
    if leaders := found.leaders():
        show.table(result_rows(leaders), caption="Main results")
    rows = [margin.columns() for margin in found.margins.values()]
    for row in rows:
        if row["Verdict"] != MET:
            row["Verdict"] = f"**{row['Verdict']}**"
    if rows:
        show.table(rows, caption="Checks")
    for caption, lines in found.working.items():
        show.say(_with_list(f"**{show.escape(caption)}**", lines))
    warnings(found)
    if found.not_checked:
        show.say(_with_list("**Not checked:**", found.not_checked))
    else:
        show.say("Nothing is checked but what is shown here.")


def warnings(found: Findings) -> None:
    """Show the warnings that do not already stand under the verdict."""
    for text in found.warnings:
        if text not in found.unverified:
            show.warning(text)


def signatures(job: Mapping[str, str]) -> None:
    """Show who made the sheet, and leave room for a checker to sign."""
    author, date = verbatim(job.get("author", _BLANK)), verbatim(job.get("date", _BLANK))
    rows = [
        {"": "Prepared by", "Name": author, "Signature": _BLANK, "Date": date},
        {"": "Checked by", "Name": _BLANK, "Signature": _BLANK, "Date": _BLANK},
    ]
    show.table(rows)


def details(found: Findings) -> None:
    """Show the other results, group by group."""
    for caption, rows in result_tables(found.details()):
        show.table(rows, caption=caption)


def inputs(given: Inputs, brief: bool) -> None:
    """Show each input as typed and as understood."""
    defaults = given.defaults()
    rows = [
        {
            "Input": given.parameters[name].meaning,
            "Parameter": f"`{name}`",
            "Entered": _source(given, name),
            "Understood as": verbatim(given.understood(name).echo()),
        }
        for name in given.in_use()
        if not brief or name not in defaults
    ]
    if rows:
        show.table(rows, caption="Inputs")
    if brief and rows and defaults:
        show.say(f"Left at their defaults: {', '.join(f'`{name}`' for name in defaults)}.")
    elif brief and defaults:
        show.say("Every input is at its default.")


def _with_list(lead: str, texts: Iterable[str]) -> str:
    return "\n".join([lead, "", *(f"- {show.escape(text)}" for text in texts)]).strip()


def _source(given: Inputs, name: str) -> str:
    if name in given.entered:
        return verbatim(str(given.typed[name]))
    note = given.notes.get(name, {})
    if "estimated" in note:
        return f"(**estimated** {note['estimated']})"
    return f"(default: {note['assumed']})" if note else "(default)"
