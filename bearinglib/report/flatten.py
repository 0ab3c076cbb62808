"""Turn an executed notebook into one document. What JupyterLab shows is in it, or else is named.

pandoc's own reader of notebooks would not do: it drops an output's metadata, which holds our captions and
boxes, and finds maths by other rules than JupyterLab's.
"""

import json
import re
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from bearinglib.report import cells
from bearinglib.report.images import Images, NoImage, decoded, inches
from bearinglib.report.links import Anchors, slug
from bearinglib.report.maths import add_typst_forms, number_formulas
from bearinglib.report.reading import Reader, unwrapped
from bearinglib.report.tree import Document, Node, attributes, div, every, has, node, rewritten, text
from bearinglib.show.alt_text import spoken
from bearinglib.show.captions import caption_words

_PICTURES = ("image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp")
_STILL = "Show a still picture as well, such as a PNG."


def flatten(
    notebook: NotebookNode, stem: str, work: Path, *, code: bool, home: Path | None = None
) -> Document:
    """Return the notebook as a document. `home` is the folder of the notebook's own images."""
    page = _Page(notebook, Images(stem, work, home), code)
    divs = [page.cell(number, cell) for number, cell in enumerate(notebook.cells, start=1)]
    page.reader.read()
    divs = number_formulas(unwrapped(divs), page.warn)
    add_typst_forms(divs, stem, work, page.warn)
    _label_figures(divs)
    heading = _take_title(divs) or [node("Str", stem)]
    if stem == "glossary":
        divs = rewritten(divs, _term)
    anchors = Anchors(divs, stem)
    anchors.names.add(slug(text(heading)))
    divs = anchors.linked(divs, page.warn)
    return Document(
        stem, spoken(text(heading)), heading, divs, work, anchors.names, page.warnings, anchors.targets
    )


def from_markdown(markdown: str, stem: str, work: Path, home: Path | None = None) -> Document:
    return flatten(new_notebook(cells=[new_markdown_cell(markdown)]), stem, work, code=False, home=home)


class _Page:
    def __init__(self, notebook: NotebookNode, images: Images, code: bool) -> None:
        self.notebook, self.images, self.code = notebook, images, code
        self.reader = Reader(images, self._missing)
        self.warnings: list[str] = []
        self._figure_numbers = iter(cells.figure_numbers(notebook, images.stem))
        # Release 0.1 folded nothing, and tagged the cells to print.
        self._by_tag = any("show-code" in cells.tags(cell) for cell in notebook.cells)

    def warn(self, cell: int, words: str) -> None:
        if (warning := f"{self.images.stem}, cell {cell}: {words}") not in self.warnings:
            self.warnings.append(warning)

    def cell(self, number: int, cell: NotebookNode) -> Node:
        if cell.cell_type == "markdown":
            blocks = [self.reader.later(cell.source, "markdown", number, cell.get("attachments"))]
        elif cell.cell_type == "code":
            blocks = self._outputs(cell.outputs, number)
            if self.code and cell.source.strip():
                printed = "show-code" in cells.tags(cell) if self._by_tag else not cells.is_folded(cell)
                kind = "shown-code screen-only" if cells.is_blank_check(cell) else "shown-code"
                listing = cell.source.replace("  # fmt: skip", "").replace("\n\n\n", "\n\n")
                blocks.insert(0, div(kind if printed else "folded-code", _verbatim(listing, "python")))
        else:
            blocks = _verbatim(cell.source)
        if cells.is_solution(cell):
            names = filter(None, (cells.notes(output).get("exercise") for output in cell.get("outputs", [])))
            blocks = [div("solution", blocks, exercise=", ".join(names))]
        return div("cell", blocks, number=number)

    def _missing(self, cell: int, what: str, remedy: str) -> list[Node]:
        self.warn(cell, f"{what} cannot be shown. {remedy}")
        return [node("Emph", [node("Str", f"[Not shown here: {what}. See cell {cell} of the notebook.]")])]

    def _outputs(self, outputs: list[NotebookNode], cell: int) -> list[Node]:
        blocks: list[Node] = []
        for output in outputs:
            noted = cells.notes(output)
            if noted.get("caption"):
                number = next(self._figure_numbers)
                words = caption_words(output["data"]["text/markdown"])
                caption = self.reader.later(f"**Figure {number}.** {words}", "markdown", cell)
                blocks.append(div("figure numbered", [blocks.pop(), caption], f"figure-{number}"))
            elif "record" in noted or noted.get("screen_only"):
                continue
            elif inside := cells.widget_outputs(self.notebook, output):
                self.warn(cell, "a widget is shown as it starts. For sliders in HTML, use show.explorer.")
                blocks += self._outputs(inside, cell)
            else:
                blocks.append(div("", self._output(output, cell)))
        return blocks

    def _output(self, output: NotebookNode, cell: int) -> list[Node]:
        """Return the form of an output that JupyterLab would choose, unless that form needs a script."""
        data, noted = output.get("data", {}), cells.notes(output)
        if "html" in noted:
            data = {"text/html": noted["html"]}
        picture = next((kind for kind in _PICTURES if kind in data), None)
        if "text/html" in data and not (picture and re.search("<script|<iframe", data["text/html"])):
            table = self.reader.later(data["text/html"], "html", cell)
            address = f"table-{noted['table']}" if "table" in noted else ""
            return [div("paired" if noted.get("paired") else "", [table], address)]
        if "text/markdown" in data:
            words = self.reader.later(noted.get("unfolded") or data["text/markdown"], "markdown", cell)
            if "box" in noted:
                words = div("callout", [words], noted.get("anchor", ""), kind=noted["box"])
            return [words]
        if "text/latex" in data:
            tex = re.sub(r"^\$\\displaystyle (.*)\$$", r"$$\1$$", data["text/latex"].strip(), flags=re.DOTALL)
            escaped = tex.replace("&", "&amp;").replace("<", "&lt;")
            return [self.reader.later(f"<p>{escaped}</p>", "html", cell)]
        if picture:
            return self._picture(output, picture, cell)
        if "application/json" in data:
            return _verbatim(json.dumps(data["application/json"], indent=2, ensure_ascii=False))
        if others := sorted(set(data) - {"text/plain"}):
            what = "a widget" if cells.WIDGET_VIEW in data else f"an output of the type {others[0]}"
            return [node("Para", self._missing(cell, what, _STILL))]
        if output["output_type"] == "error":
            return _verbatim(f"{output['ename']}: {output['evalue']}")
        printed = re.sub(r"\x1b\[[0-9;]*[A-Za-z]", "", output.get("text") or data.get("text/plain", ""))
        return _verbatim(re.sub(r"(?m)^.*\r(?!$)|\r", "", printed))

    def _picture(self, output: NotebookNode, kind: str, cell: int) -> list[Node]:
        noted, metadata = cells.notes(output), output.get("metadata", {})
        stated: dict[str, Any] = metadata | metadata.get(kind, {})
        try:
            file = self.images.keep(decoded(output["data"][kind]))
        except NoImage as error:
            return [node("Para", self._missing(cell, *error.args))]
        alt = stated.get("alt") or ("" if noted else f"A picture drawn by cell {cell}")
        width = noted.get("inches") or inches(stated.get("width"))
        blocks = [node("Para", [self.images.element(file, alt, width)])]
        if "frames" in noted:
            frames = json.dumps(noted["frames"]).replace("<", r"\u003c")
            script = f'<script type="application/json" class="frames">{frames}</script>'
            blocks.append(node("RawBlock", ["html", script]))
        return blocks


def _verbatim(words: str, language: str = "text") -> list[Node]:
    return [node("CodeBlock", [attributes(language), words.rstrip()])] if words.strip() else []


def _term(block: Node) -> list[Node] | None:
    """Give an address to each entry of the glossary, which is a paragraph that opens in bold."""
    if block["t"] == "Para" and block["c"] and block["c"][0]["t"] == "Strong":
        return [div("term", [block], "term-" + slug(spoken(text(block["c"][0]))))]
    return None


def _label_figures(divs: list[Node]) -> None:
    """Set each figure's alt text to the first sentence of its caption, and its axes and labels."""
    for figure in (found for found in every(divs, "Div") if has(found, "numbered")):
        picture, *rest = figure["c"][1]
        caption = next((block for block in rest if block["t"] == "Para"), rest[-1])
        opening = re.match(
            r"Figure \S+ ?(.{25,}?(?<!Fig)(?<!Figs)(?<!eq)\.(?= [A-Z])|.*)", spoken(text(caption))
        )
        for image in every(picture, "Image"):
            image["c"][1] = [node("Str", f"{opening[1] if opening else ''} {text(image['c'][1])}".strip())]


def _take_title(divs: list[Node]) -> list[Node]:
    """Remove and return the first `#` heading. From a second one on, lower each heading by a level."""
    title: list[Node] = []
    lowered = False
    for cell in divs:
        for header in list(every(cell, "Header")):
            if header["c"][0] == 1 and not title and header in cell["c"][1]:
                title = header["c"][2]
                cell["c"][1].remove(header)
            elif lowered := lowered or header["c"][0] == 1:
                header["c"][0] = min(header["c"][0] + 1, 6)
    return title
