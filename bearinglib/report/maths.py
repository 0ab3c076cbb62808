"""Give each formula its number and its Typst form, and give the pages MathJax to typeset it.

The Typst form is made for both formats, so that an HTML build fails on the same bad maths as a PDF.
"""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from bearinglib.report.errors import ReportError
from bearinglib.report.tree import Node, attributes, by_cell, every, has, link, node, package, pandoc

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}"
_TAG = re.compile(rf"\\tag\*? *({_GROUP})")
_LABEL = re.compile(r"\\label *\{([^}]*)\}")
_REFERENCE = re.compile(r"\\(eq)?ref *\{([^}]*)\}")
_DEFINITION = re.compile(
    rf"\\(?:(?:re)?newcommand|DeclareMathOperator)\*? *(?:\{{\\\w+\}}|\\\w+)(?: *\[[^]]*\])* *{_GROUP}"
)
_ROWS = re.compile(r"(.*?)\\begin\{(align|alignat|flalign|eqnarray|gather)(\*?)\}(.*)\\end\{\2\3\}(.*)", re.S)
_FONTS = {"rm": "mathrm", "bf": "mathbf", "it": "mathit", "cal": "mathcal", "sf": "mathsf", "tt": "mathtt"}
_SWITCH = re.compile(rf"\\({'|'.join(_FONTS)})(?![A-Za-z]) *((?:(?!\\right|\\end|\\\\)[^{{}}&]|{_GROUP})*)")
_REWRITES = {
    # pandoc gives \! a width of -1 em and \; none, and has no counterpart to these hints.
    r"(?<!\\)\\!|\\limits|^\s*\\displaystyle|\\(?:[Ll]arge|LARGE|[Hh]uge|small|tiny|normalsize)\b": "",
    r"(?<!\\)\\;": r"\\:",
    r"\\require *\{\w+\}|\\textcolor *\{[^}]*\}": "",
    rf"\\(?:nonumber|notag|hfill|(?:math)?strut)\b|\\[hv]phantom *{_GROUP}": "",
    r"\\AA\b": r"\\text{Å}",
    r"\\(?:text)?degree\b": r"\\text{°}",
    r"\\cfrac\b": r"\\dfrac",
    r"\\(?:textnormal|hbox)\b": r"\\text",
    r"\{dcases\}": "{cases}",
    rf"(^|\{{)((?:[^{{}}]|{_GROUP})*?)\\over(?![A-Za-z])((?:[^{{}}]|{_GROUP})*)": r"\1\\frac{\2}{\3}",
}
_END = "\ue001"


def number_formulas(cells: list[Node], warn: Callable[[int, str], None]) -> list[Node]:
    """Wrap each formula in a span that holds its `tag`, all its `numbers`, and its TeX for `print`."""
    labels = {
        label: tags[0]
        for formula in every(cells, "Math")
        for row in _rows(formula["c"][1])
        if (tags := _tags(row))
        for label in _LABEL.findall(row)
    }
    definitions: list[str] = []

    def referred(cell: int, found: re.Match[str]) -> str:
        if found[2] not in labels:
            warn(cell, f"{found[0]} finds no equation. Give that equation a \\tag as well as a \\label.")
        number = labels.get(found[2], "???")
        return f"({number})" if found[1] else number

    def change(cell: int, element: Node) -> list[Node] | None:
        if element["t"] != "Math":
            return None
        style, tex = element["c"]
        if found := _REFERENCE.fullmatch(tex):
            words = [node("Str", referred(cell, found))]
            return [link(words, f"#equation:{labels[found[2]]}")] if found[2] in labels else words
        tex = _LABEL.sub("", _REFERENCE.sub(lambda found: rf"\text{{{referred(cell, found)}}}", tex))
        tags, rows = _tags(tex), _ROWS.match(tex)
        beside = tags[0] if tags and style["t"] == "DisplayMath" and not (rows and r"\\" in tex) else ""
        tex = _TAG.sub("", tex) if beside else tex
        plain = re.sub(r"\\def *(\\[A-Za-z]+)((?:#\d)*)", _as_newcommand, re.sub(r"(?<!\\)%.*", "", tex))
        definitions.extend(map(_portable, _DEFINITION.findall(plain)))
        body = _portable(_with_row_numbers(_DEFINITION.sub("", plain).strip()))
        known = attributes(
            "formula", tag=beside, numbers=", ".join(tags), print=body and "".join(definitions) + body
        )
        return [node("Span", [known, [node("Math", [style, tex])]])]

    return by_cell(cells, change)


def _rows(tex: str) -> list[str]:
    return _split(found[4], r"\\\\") if (found := _ROWS.match(tex)) else [tex]


def _tags(tex: str) -> list[str]:
    return [re.sub(r"\$|\\text|[{}]", "", tag) for tag in _TAG.findall(tex)]


def _as_newcommand(found: re.Match[str]) -> str:
    return rf"\newcommand{{{found[1]}}}" + (f"[{len(found[2]) // 2}]" if found[2] else "")


def _portable(tex: str) -> str:
    while (changed := _SWITCH.sub(lambda found: rf"\{_FONTS[found[1]]}{{{found[2]}}}", tex)) != tex:
        tex = changed
    for pattern, replacement in _REWRITES.items():
        if "over" not in pattern or re.search(r"\\over(?![A-Za-z])", tex):
            tex = re.sub(pattern, replacement, tex)
    return (
        rf"\begin{{gathered}}{tex}\end{{gathered}}" if r"\\" in tex and len(_split(tex, r"\\\\")) > 1 else tex
    )


def _with_row_numbers(tex: str) -> str:
    """Typst has one number to an equation, so those of several rows go in a last column."""
    found = _ROWS.match(tex)
    if not found or not _TAG.search(tex):
        return _TAG.sub("", tex)
    rows = _split(re.sub(r"^\{\d+\}", "", found[4]) if found[2] == "alignat" else found[4], r"\\\\")
    columns = [len(_split(row, "&")) for row in rows]
    last = max(columns) + 1 + max(columns) % 2  # an odd column, which is set flush right
    numbered = (
        _TAG.sub("", row) + "&" * (last - count) + "".join(rf"\qquad\text{{({tag})}}" for tag in _tags(row))
        for row, count in zip(rows, columns, strict=True)
        if row.strip()
    )
    return found[1] + r"\begin{aligned}" + r"\\ ".join(numbered) + r"\end{aligned}" + found[5]


def _split(tex: str, mark: str) -> list[str]:
    """Split at the marks that stand outside every group and environment."""

    def cuts() -> Iterator[tuple[int, int]]:
        depth = 0
        for token in re.finditer(rf"(?P<mark>{mark}(?:\[[\d.]+[a-z]+\])?)|\\begin|\\end|\\.|[{{}}]", tex):
            depth += (token[0] in ("{", r"\begin")) - (token[0] in ("}", r"\end"))
            if token["mark"] and depth == 0:
                yield token.span()

    edges = [0, *(edge for cut in cuts() for edge in cut), len(tex)]
    return [tex[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]


def add_typst_forms(cells: list[Node], stem: str, work: Path, warn: Callable[[int, str], None]) -> None:
    """Add the Typst form of each formula, or its typed form if only MathJax can show it."""
    formulas = [
        (number, span["c"][0][2], span["c"][1][0]["c"][1])
        for number, cell in enumerate(cells, start=1)
        for span in every(cell, "Span")
        if has(span, "formula")
    ]
    forms = _converted(sorted({dict(pairs)["print"] for _, pairs, _ in formulas} - {""}), stem, work)
    for number, pairs, typed in formulas:
        tex, typed = dict(pairs)["print"], " ".join(typed.split())
        form = forms.get(tex, "")
        if form is None and not _mathjax_can_show(tex):
            raise ReportError(
                f"{stem}, cell {number}: this maths does not convert: {typed} "
                r"(check its braces and commands; for a dollar sign, write \$)"
            )
        if form is None:
            warn(number, f"the PDF cannot typeset {typed}, and prints it as typed. Use amsmath's commands.")
            form = f"#raw({json.dumps(typed, ensure_ascii=False)})"
        pairs.append(["typst", form])


def _converted(texts: list[str], stem: str, work: Path) -> dict[str, str | None]:
    """Return the Typst form of all the formulas, from one run of pandoc, which is much quicker."""
    blocks = [node("Plain", [node("Math", [{"t": "InlineMath"}, tex]), node("Str", _END)]) for tex in texts]
    written = pandoc(stem, blocks, ["--to=typst"], work).split(_END) if texts else []
    found = (re.fullmatch(r"\s*\$(.*)\$", part, re.DOTALL) for part in written)
    return {tex: form[1] if form else None for tex, form in zip(texts, found, strict=False)}


def mathjax_script() -> str:
    """Return MathJax, with the licence that must accompany each copy of it."""
    licence = _mathjax_file("LICENSE")
    notice = f"/* MathJax, by the MathJax Consortium, is included under this licence.\n{licence}*/\n"
    return notice + _mathjax_file("es5/tex-svg-full.js").replace("</script", r"<\/script")


def _mathjax_can_show(tex: str) -> bool:
    """Return whether the formula's groups close, and MathJax or the formula defines each command."""
    marks = re.findall(r"\\[A-Za-z]+|\\.|[{}]", tex)
    pairs = (("{", "}"), (r"\begin", r"\end"), (r"\left", r"\right"))
    used = re.findall(r"\\(?:(?:begin|end) *\{)?([A-Za-z]+)|\\.", tex)
    own = re.findall(r"\\(?:(?:re)?newcommand|DeclareMathOperator)\W+([A-Za-z]+)", tex)
    known = re.findall(r"[{,]([A-Za-z]+):", _mathjax_file("es5/tex-svg-full.js"))
    return all(marks.count(a) == marks.count(b) for a, b in pairs) and set(used) <= {"", *own, *known}


def _mathjax_file(name: str) -> str:
    return (package("mathjax") / "static/mathjax" / name).read_text(encoding="utf-8")
