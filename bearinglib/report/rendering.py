"""A document to an HTML page with its menu, and a sheet to both formats. All the tools come from wheels."""

import base64
import html
import re
import sys
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from nbformat import NotebookNode

from bearinglib import __version__
from bearinglib.chapters import CHAPTERS, COURSE, COURSE_PARTS, LESSONS
from bearinglib.folders import write_together
from bearinglib.report.flatten import flatten
from bearinglib.report.links import COURSE_PAGES, slug
from bearinglib.report.maths import mathjax_script
from bearinglib.report.neighbours import resolved
from bearinglib.report.printing import missing_glyphs, printed
from bearinglib.report.tree import Document, edition, lua, node, pandoc, template, text

FORMATS = ("html", "pdf")
_LICENCE = (
    ' Text and figures: <a href="https://creativecommons.org/licenses/by/4.0/">CC-BY-4.0</a>.'
    ' Code: <a href="https://www.apache.org/licenses/LICENSE-2.0">Apache-2.0</a>.'
)
_NAMES = {
    "index": COURSE,
    **{part.stem: f"{part.label.capitalize()}. {part.short_title}" for part in COURSE_PARTS},
    "glossary": "Glossary",
    "errata": "Errata",
}
_SEARCH = (
    '<form action="search.html" role="search">'
    '<input type="search" name="q" aria-label="Search" placeholder="Search"></form>'
)


def render_sheet(
    notebook: NotebookNode,
    folder: Path,
    stem: str,
    formats: Collection[str] = FORMATS,
    *,
    title: str,
    subtitle: str = "",
) -> None:
    """Write an executed notebook as `folder/stem.html` and `.pdf`, with no code and no contents."""
    write_together(sheet_files(notebook, stem, formats, title, subtitle), folder)


def sheet_files(
    notebook: NotebookNode, stem: str, formats: Collection[str], title: str, subtitle: str
) -> dict[str, bytes]:
    """Return the files that `render_sheet` writes, by name."""
    with TemporaryDirectory() as work:
        body = flatten(notebook, "sheet", Path(work), code=False)
        document = replace(
            body, stem=stem, title=title, heading=[node("Str", title)], subtitle=subtitle, contents=False
        )
        made = {kind: to_html(document) if kind == "html" else printed(document).pdf for kind in formats}
    for warning in [*document.warnings, *(missing_glyphs(document) if "pdf" in formats else [])]:
        sys.stderr.write(f"Warning: {warning}\n")
    return {f"{stem}.{kind}": content for kind, content in made.items()}


def to_html(document: Document, files: Collection[str] = (), notebook: str = "", script: str = "") -> bytes:
    """Return one file that needs no network, and that holds the `notebook` to download.

    `files` are those that will stand beside it. `script` is further JavaScript for this page.
    """
    items = [_menu(document.stem, files)]
    if notebook:
        address = f"data:application/x-ipynb+json;base64,{base64.b64encode(notebook.encode()).decode()}"
        items.append(f'<a download="{html.escape(document.stem)}.ipynb" href="{address}">Notebook</a>')
    fields = {
        "title": html.escape(document.title),
        "anchor": slug(text(document.heading)),
        "subtitle": html.escape(document.subtitle),
        "edition": edition([document]),
        "menu": "\n".join(items),
        "onward": _onward(document.stem, files),
        "footer": f"{COURSE}, bearinglib {__version__}."
        + (_LICENCE if document.stem in COURSE_PAGES else ""),
        "style": template("page.css"),
        "script": template("page.js") + script,
    }
    options = ["--to=html5", "--embed-resources", "--mathjax", "--template=templates/page.html"]
    options += ["--toc", "--toc-depth=3"] if document.contents else []
    options += ["--metadata=pagetitle:-", *lua("html")]
    blocks = resolved(document.blocks, "html", files)
    page = pandoc(document.stem, blocks, options, document.work, heading=document.heading)
    if 'class="math' in page:
        fields["mathjax"] = mathjax_script()
    # Filled here, and in one pass, so that no user's text meets a command line or is read as a field.
    return re.sub(r"<!--field (\w+)-->", lambda match: fields.get(match[1], ""), page).encode()


def _menu(stem: str, files: Collection[str]) -> str:
    """Return the HTML of the menu for the page `stem`, which stands beside these files."""

    def links(*stems: str) -> str:
        return "\n".join(
            _link(each, _NAMES[each], 'aria-current="page"' if each == stem else "")
            for each in stems
            if f"{each}.html" in files
        )

    items = [links("index")]
    for name, parts in (("Lessons", LESSONS), ("Chapters", CHAPTERS)):
        if listed := links(*(part.stem for part in parts)):
            current = next((part.label.capitalize() for part in parts if part.stem == stem), name)
            items.append(f'<details name="menu"><summary>{current}</summary><div>{listed}</div></details>')
    items += [links("glossary", "errata"), _SEARCH if "search.html" in files else ""]
    if f"{stem}.pdf" in files:
        items.append(f'<a href="{quote(stem)}.pdf">PDF</a>')
    return "\n".join(items).strip()


def _onward(stem: str, files: Collection[str]) -> str:
    """Return the HTML of the links to the pages before and after this one, in the order of the course."""
    order = [each for each in _NAMES if f"{each}.html" in files]
    if stem not in order:
        return ""
    place = order.index(stem)
    before = [_link(each, f"← {_NAMES[each]}", 'rel="prev"') for each in order[:place][-1:]]
    after = [_link(each, f"{_NAMES[each]} →", 'rel="next"') for each in order[place + 1 :][:1]]
    return "\n".join([*before, *after])


def _link(stem: str, words: str, attribute: str) -> str:
    return f'<a href="{stem}.html" {attribute}>{html.escape(words)}</a>'
