"""Alt text for figures."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SIGNS = {
    "circ": "°",
    "infty": "∞",
    "times": "×",
    "cdot": "·",
    "le": "≤",
    "ge": "≥",
    "approx": "≈",
    "sqrt": "√",
}
_SILENT = re.compile(r"math\w+|text\w*|rm|left|right|displaystyle|q?quad|operatorname")
_MOST_LABELS = 10


def spoken(text: str) -> str:
    r"""Return the text with its mathematics written out in plain characters.

    >>> spoken(r"Load $F_\mathrm{r}$ at $\alpha = \frac{1}{2}$")
    'Load F_r at α = 1/2'
    """

    def plain(maths: re.Match[str]) -> str:
        tex = re.sub(r"\\[dt]?frac(?:\{([^{}]*)\}|(\d))(?:\{([^{}]*)\}|(\d))", r"\1\2/\3\4", maths[1])
        return re.sub(r"[{}]|\^(?=°)", "", re.sub(r"\\([A-Za-z]+|.)", _symbol, tex))

    return " ".join(re.sub(r"\$([^$]+)\$", plain, text).split())


def described(fig: "Figure") -> str:
    """Return alt text for a figure, from its titles, axes and labels."""
    sentences = [fig.get_suptitle()]
    for ax in fig.axes:
        titles = " ".join(ax.get_title(side) for side in ("left", "center", "right")).strip()
        across = [each.get_xlabel() for each in [ax, *ax.get_shared_x_axes().get_siblings(ax)]]
        up = [each.get_ylabel() for each in [ax, *ax.get_shared_y_axes().get_siblings(ax)]]
        axes = " against ".join(next(filter(None, names)) for names in (up, across) if any(names))
        if ax.get_label() == "<colorbar>":
            sentences.append(axes and f"Colour shows {axes}")
            continue
        kind = f"Chart of {axes}" if axes else "Chart" if ax.axison else "Drawing"
        legend = ax.get_legend()
        labels = _listed([*(legend.get_texts() if legend else []), *ax.texts])
        if titles or axes or labels:
            sentences.append(
                kind + (titles and f", titled “{titles}”") + (labels and f", labelled: {labels}")
            )
    if key := _listed(text for legend in fig.legends for text in legend.get_texts()):
        sentences.append(f"Key: {key}")
    return " ".join(f"{spoken(sentence)}." for sentence in dict.fromkeys(sentences) if sentence)


def _listed(texts: Iterable[Any]) -> str:
    labels = list(dict.fromkeys(filter(None, (text.get_text().strip() for text in texts))))
    return "; ".join(labels[:_MOST_LABELS]) + (" and more" if len(labels) > _MOST_LABELS else "")


def _symbol(command: re.Match[str]) -> str:
    name = command[1].removeprefix("var")
    if not name.isalpha():
        return " " if name in " ,;:!" else name
    with suppress(KeyError):
        case = "CAPITAL" if name[0].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    return "" if _SILENT.fullmatch(name) else _SIGNS.get(name, f" {name} ")
