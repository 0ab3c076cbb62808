"""A document to PDF, by pandoc and Typst, and the characters that its fonts lack."""

import json
import re
import subprocess
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from uuid import uuid4

from PIL import Image

from bearinglib import __version__
from bearinglib.machine import PYTHON
from bearinglib.report import tree
from bearinglib.report.errors import ReportError
from bearinglib.report.neighbours import address_parts, resolved
from bearinglib.report.tree import Document, Node, attributes, every, has, node
from bearinglib.show.alt_text import spoken

FONTS = tree.package("matplotlib") / "mpl-data/fonts/ttf"

_BOOK_PIXELS = 990


@dataclass(frozen=True)
class Printed:
    """A PDF, with the Typst markup and the floating figures that set it the same way in a book."""

    document: Document
    markup: str
    floating: list[str]
    pdf: bytes


def printed(document: Document, files: Collection[str] = ()) -> Printed:
    """Return the document as a PDF. Its links may open the `files` that will stand beside it."""
    before, after = "#opened[", "]\n#contents()" if document.contents else "]"
    title = [node("RawInline", ["typst", before]), *document.heading, node("RawInline", ["typst", after])]
    blocks = resolved([node("Plain", title), *_solutions_last(document.blocks)], "pdf", files)
    options = ["--to=typst", *tree.lua("wide", "pages", "typst")]
    markup = tree.pandoc(document.stem, blocks, options, document.work, name=[node("Str", document.stem)])
    pdf, floating = _typeset(document.title, [document], [_opening(document), markup], None)
    return Printed(document, markup, floating, pdf)


def _solutions_last(cells: list[Node]) -> list[Node]:
    """Return the cells with the exercises' solutions at the end, so that a student meets none by chance."""
    body: list[Node] = []
    solutions: list[Node] = []
    moving = False
    for cell in cells:
        boxes = [dict(box["c"][0][2]) for box in every(cell, "Div") if has(box, "solution")]
        # A solution that names no exercise stays where it is, unless it continues one that does.
        moving = bool(boxes) and (moving or bool(boxes[0]["exercise"]))
        (solutions if moving else body).append(cell)
    title = [node("Str", "Solutions to the exercises")]
    heading = node("Header", [2, attributes(name="solutions-in-print"), title])
    return [*body, heading, *solutions] if solutions else body


def book(title: str, parts: Sequence[tuple[str, Printed]], opening_pages: Mapping[str, str]) -> bytes:
    """Return one PDF of parts that share a work folder, with an index of the glossary's terms.

    Each part comes with what goes before its title, such as "Lesson 1. ". Under the same words,
    `opening_pages` has the title of any page that is to go before it.
    """
    lines = [f"#cover({_quoted(title)}, {_quoted(__version__)})"]
    for number, part in parts:
        if number in opening_pages:
            lines.append(f"#part-page({_quoted(opening_pages[number])})")
        lines += [_opening(part.document, number), part.markup]
    documents = [part.document for _, part in parts]
    lines.append(f"#term-index({', '.join(entry for each in documents for entry in _index_entries(each))})")
    _coarsen_pictures(documents[0].work)
    floating = [name for _, part in parts for name in part.floating]
    return _typeset(title, documents, lines, floating)[0]


def _coarsen_pictures(work: Path) -> None:
    """Reduce the page-wide pictures to 150 dots per inch, because Typst holds them all in memory at once."""
    for path in work.glob("*.png"):
        with Image.open(path) as picture:
            picture.thumbnail((_BOOK_PIXELS, picture.height), Image.Resampling.LANCZOS)
            picture.save(path, compress_level=1)


def _index_entries(document: Document) -> Iterator[str]:
    """Yield each term of a glossary in Typst's notation, with the labels of the sections that teach it."""
    for entry in every(document.blocks, "Div"):
        if has(entry, "term"):
            term = spoken(tree.text(next(every(entry, "Strong")))).rstrip(".")
            addresses = (address_parts(found["c"][2][0]) for found in every(entry, "Link"))
            labels = [f"{stem}:{fragment}" for _, stem, fragment in addresses if stem]
            labels.append(f"{document.stem}:{entry['c'][0][0]}")
            yield f"({', '.join(map(_quoted, [term, *labels]))})"


def _opening(document: Document, number: str | None = None) -> str:
    names = ", ".join(map(_quoted, (document.stem, document.title, document.subtitle)))
    return f"#let opened = opening.with({names}, number: {'none' if number is None else _quoted(number)})"


def _typeset(
    title: str, documents: Sequence[Document], lines: list[str], floating: list[str] | None
) -> tuple[bytes, list[str]]:
    """Return the PDF and its floating figures. With no list of those, the typesetter chooses them."""
    main = documents[0].work / f"{uuid4().hex}.typ"
    listed = main.with_suffix(".json")
    about = map(_quoted, (title, __version__, tree.edition(documents)))
    head = [f"#let floating = json({_quoted(listed.name)})", tree.template("report.typ")]
    head += ["#show: report.with(title: {}, version: {}, edition: {})".format(*about)]
    source = "\n".join([*head, *lines])
    main.write_bytes(source.encode())
    listed.write_text(json.dumps(floating or []), encoding="utf-8")
    program = [*PYTHON, str(Path(__file__).with_name("typesetter.py")), str(main), str(FONTS)]
    done = subprocess.run([*program, "float" if floating is None else "fixed"], capture_output=True)
    if done.returncode == 0:
        return main.with_suffix(".pdf").read_bytes(), json.loads(listed.read_bytes())
    error = json.loads(done.stdout or "{}")
    line = re.search(r"┌─ .*:(\d+):\d+", error.get("diagnostic", ""))
    read = "\n".join(source.split("\n")[: int(line[1]) if line else 0])
    cells = re.findall(r"^// (.*, cell \d+)$", read, re.M)
    place = cells[-1] if cells else documents[0].stem
    cause = error.get("message") or done.stderr.decode(errors="replace").strip()[-200:] or "Typst was stopped"
    raise ReportError(f"{place}: cannot be typeset: {cause}")


def _quoted(words: str) -> str:
    """Return the words as a Typst string."""
    return json.dumps(re.sub(r"[\x00-\x1f]", " ", words), ensure_ascii=False)


def missing_glyphs(document: Document) -> Iterator[str]:
    printed = tree.rewritten(document.blocks, lambda part: [] if has(part, "folded-code") else None)
    places = {"title": document.heading} | {f"cell {n}": cell for n, cell in enumerate(printed, start=1)}
    for place, content in places.items():
        if lacking := [letter for letter in _letters(content) if ord(letter) not in _known()]:
            yield (
                f"{document.stem}, {place}: the PDF's fonts lack {' '.join(lacking[:12])}, and print "
                "a box for each. Use other characters, or read the HTML."
            )


def _letters(content: Node | list[Node]) -> list[str]:
    parts = every(content, "Str", "Code", "CodeBlock", "Math")
    words = "".join(part["c"] if part["t"] == "Str" else part["c"][1] for part in parts)
    return [letter for letter in dict.fromkeys(words) if letter > "ÿ" and letter.isprintable()]


@cache
def _known() -> set[int]:
    from matplotlib.ft2font import FT2Font

    names = ("DejaVuSans.ttf", "DejaVuSansMono.ttf", "STIXGeneral.ttf")
    return {code for name in names for code in FT2Font(str(FONTS / name)).get_charmap()}
