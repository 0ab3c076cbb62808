"""The files that tie a folder of reports together: its menu, front page, errata and accounts."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from html import escape as quoted
from pathlib import Path
from urllib.parse import quote

from nbformat import NotebookNode

from bearinglib.chapters import CHAPTERS, COURSE, COURSE_PARTS, NOTEBOOKS, PREFACE
from bearinglib.compare.data import load
from bearinglib.report import accounts, cells
from bearinglib.report.collection import Listing, as_links, errata_page, front_page
from bearinglib.report.flatten import from_markdown
from bearinglib.report.links import COURSE_PAGES
from bearinglib.report.neighbours import DOWNLOAD
from bearinglib.report.rendering import to_html
from bearinglib.report.search import search_script
from bearinglib.report.tree import EDITIONS, Document
from bearinglib.show.captions import caption_words
from bearinglib.show.text import escape

BOOK = "bearing-theory.pdf"
PAGES = ("index.html", "errata.html", "glossary.html", "search.html")
_FORMATS = {"html": "Read", "pdf": "PDF", "ipynb": "Notebook"}
_GENERATED = "<!-- Written by `make reports`. To change it, change the notebooks or data/. -->"


def has_every_chapter(stems: Collection[str]) -> bool:
    """Return whether these notebooks include all five chapters, without which no book is bound."""
    return all(chapter.stem in stems for chapter in CHAPTERS)


def contents(stems: Collection[str], formats: Collection[str], out: Path) -> set[str]:
    """Return the files that `out` will hold once the notebooks `stems` are built."""
    files = {*PAGES, "ledger.csv", "coverage.csv", *(f"{stem}.{kind}" for stem in stems for kind in formats)}
    if "pdf" in formats and any(part.stem in stems for part in COURSE_PARTS):
        files.add("glossary.pdf")
    if "pdf" in formats and has_every_chapter(stems):
        files.add(BOOK)
    return files | {path.name for path in out.glob("*")}


def prose_page(path: Path, work: Path) -> Document:
    """Return the preface or the glossary."""
    return replace(from_markdown(path.read_text(encoding="utf-8"), path.stem, work), contents=False)


def collection_files(
    executed: Mapping[str, NotebookNode],
    documents: Mapping[str, Document],
    beside: Collection[str],
    out: Path,
) -> dict[str, bytes]:
    """Return the collection's own files, for the reports that are in `out` or about to be."""

    def present(links: Mapping[str, str]) -> dict[str, str]:
        return {
            name: quote(file) + DOWNLOAD * file.endswith(".ipynb")
            for name, file in links.items()
            if file in beside
        }

    def reports(stem: str) -> dict[str, str]:
        return present({name: f"{stem}.{kind}" for kind, name in _FORMATS.items()})

    tally = accounts.collect(executed.values(), out)
    listings = []
    for chapter in CHAPTERS:
        if chapter.source in tally.sources and (links := reports(chapter.stem)):
            notebook = executed.get(chapter.stem) or cells.read(chapter.notebook)
            targets = documents[chapter.stem].targets if chapter.stem in documents else {}
            data = load(chapter.source)
            listings.append(Listing(chapter, cells.title(notebook), data, links, _cover(notebook), targets))
    downloads = {"Errata": "errata.html", "Ledger (CSV)": "ledger.csv", "Coverage (CSV)": "coverage.csv"}
    front = [f"# {COURSE}"]
    if others := sorted({*executed, *_earlier_reports(out)} - COURSE_PAGES):
        front.append("**Your notebooks**")
        front += [f"- {escape(stem)}: {as_links(reports(stem))}" for stem in others]
    front.append(PREFACE.read_text(encoding="utf-8").partition("\n")[2])
    front.append(as_links(present({"The whole course as one PDF": BOOK})))
    front.append(front_page(listings, tally, downloads if listings else {}))
    texts = {"index": "\n\n".join(front), "errata": f"# Errata\n\n{errata_page(listings)}"}
    glossary = documents["glossary"]
    files = tally.files()
    for page in [glossary, *(from_markdown(text, stem, glossary.work) for stem, text in texts.items())]:
        files[f"{page.stem}.html"] = to_html(page, beside)
    if len(listings) == len(CHAPTERS) and out.resolve().parent == NOTEBOOKS.parent:
        files |= {name: text.encode() for name, text in committed_pages(listings, tally).items()}
    return files


def search_page(files: Mapping[str, bytes], beside: Collection[str], out: Path, work: Path) -> bytes:
    """Return the page that searches the course's pages: those among `files`, and those already in `out`."""
    names = [f"{stem}.html" for stem in sorted(COURSE_PAGES - {"index", "search"})]
    pages = {name: files.get(name) or (out / name).read_bytes() for name in names if name in beside}
    prompt = "Type in the box above to search the lessons, the chapters, the glossary and the errata."
    document = replace(from_markdown(f"# Search\n\n{prompt}", "search", work), contents=False)
    return to_html(document, beside, script=search_script(pages))


def _earlier_reports(out: Path) -> Iterator[str]:
    """Yield the stem of each report that an earlier build left in the folder."""
    for path in [*out.glob("*.html"), *out.glob("*.pdf")]:
        if path.name != BOOK and path.stem not in COURSE_PAGES and path.is_file():
            content = path.read_bytes()
            if any(mark.encode() in content for mark in EDITIONS.values()):
                yield path.stem


def committed_pages(listings: Collection[Listing], tally: accounts.Accounts) -> dict[str, str]:
    """Return the scorecard and the errata as the repository keeps them, with links to the notebooks."""
    linked = [
        Listing(one.chapter, one.title, one.data, {"Notebook": f"../notebooks/{one.chapter.stem}.ipynb"})
        for one in listings
    ]
    return {
        "scorecard.md": f"{_GENERATED}\n\n# {COURSE}\n\n{front_page(linked, tally, {'Errata': 'errata.md'})}",
        "errata.md": f"{_GENERATED}\n\n# Errata\n\n{errata_page(linked)}",
    }


def _cover(notebook: NotebookNode) -> str:
    """Return the figure of the cell tagged "cover", with its caption."""
    for cell in notebook.cells:
        for place, output in enumerate(cell.get("outputs", []) if "cover" in cells.tags(cell) else []):
            if cells.notes(output).get("caption"):
                picture, caption = cell.outputs[place - 1], caption_words(output.data["text/markdown"])
                alt = quoted(picture.metadata["image/png"].get("alt") or cells.title(notebook))
                address = "data:image/png;base64," + "".join(picture.data["image/png"].split())
                image = f'<img alt="{alt}" width="{cells.notes(picture)["inches"]}in" src="{address}">'
                return f"<figure>{image}<figcaption>\n\n{caption}\n\n</figcaption></figure>"
    return ""
