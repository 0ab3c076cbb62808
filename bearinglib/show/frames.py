"""Pictures of an explorer at chosen stops, with which its sliders work on a web page."""

import base64
import gzip
import hashlib
import json
import os
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any
from uuid import uuid4

from bearinglib.chapters import DATA
from bearinglib.show.alt_text import described
from bearinglib.show.captions import SCREEN_DOTS_PER_INCH, saved
from bearinglib.show.controls import Control, Slider, label, plan
from bearinglib.show.text import number

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WANTED = "_BEARINGLIB_FRAMES_WANTED"  # how a build tells its kernels
_USUAL = "60"
_LARGEST_SVG = 30_000  # bytes, compressed; a fine colour map is smaller as a bitmap
_WEBP = {"quality": 75, "method": 2}
_KEPT = 40  # explorers in the cache


def request() -> dict[str, str]:
    """Return the environment in which a kernel's explorers draw their frames."""
    most = os.environ.get("BEARINGLIB_FRAMES") or _USUAL
    if not most.isdecimal():
        raise ValueError(
            f"BEARINGLIB_FRAMES must be a number of pictures, such as 0 or {_USUAL}, not {most!r}."
        )
    return {_WANTED: most}


def for_page(draw: Callable[..., "Figure"], controls: Mapping[str, Control], still: bytes) -> Any:
    """Return the controls and pictures that page.js needs, or None if no build has asked for them."""
    most = int(os.environ.get(_WANTED, 0))
    if not most or not controls:
        return None
    from platformdirs import user_cache_path

    folder = Path(os.environ.get("BEARINGLIB_CACHE") or user_cache_path("bearinglib"))
    path = folder / f"frames-{_fingerprint(repr((most, controls)).encode() + still)}.json"
    with suppress(OSError, ValueError):
        stored = json.loads(path.read_bytes())
        if isinstance(stored, dict) and stored.get("frames"):
            path.touch()
            return stored
    drawn = _drawn(draw, controls, most)
    with suppress(OSError):  # a build does not need the cache
        folder.mkdir(parents=True, exist_ok=True)
        (partial := folder / f"frames-{uuid4().hex}.json").write_text(json.dumps(drawn), encoding="utf-8")
        partial.replace(path)
        for old in sorted(folder.glob("frames-*.json"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()
    return drawn


def _drawn(draw: Callable[..., "Figure"], controls: Mapping[str, Control], most: int) -> dict[str, Any]:
    named = [name for name in getattr(draw, "about", ()) if name in controls]
    together = named or (list(controls) if len(controls) <= 2 else [])
    stops, settings = plan(controls, together, most)
    vector = True

    def frame(setting: dict[str, Any]) -> dict[str, str]:
        nonlocal vector
        try:
            fig = draw(**setting)
            svg = gzip.compress(saved(fig, "svg", metadata={"Date": None}), mtime=0) if vector else b""
            vector = vector and len(svg) <= _LARGEST_SVG
            picture = svg if vector else saved(fig, "webp", dpi=SCREEN_DOTS_PER_INCH, pil_kwargs=_WEBP)
        except ValueError as error:
            return {"refusal": str(error) or "There is no figure for this setting."}
        return {"svg" if vector else "webp": base64.b64encode(picture).decode(), "alt": described(fig)}

    frames = [{"at": [stops[name].index(each[name]) for name in controls]} | frame(each) for each in settings]
    listed = [
        {
            "label": label(name, control),
            "menu": not isinstance(control, Slider),
            "stops": _readouts(stops[name]),
        }
        for name, control in controls.items()
    ]
    pairs = " and ".join(f"“{label(name, controls[name])}”" for name in together)
    if len(together) == len(controls):
        hint = "This page holds pictures at a few stops."
    elif len(together) == 2:
        hint = f"Here {pairs} combine; any other control moves alone, from the start."
    else:
        hint = "Here one control moves at a time, from the start."
    return {"controls": listed, "frames": frames, "hint": f"{hint} The notebook allows any setting."}


def _readouts(stops: list[Any]) -> list[str]:
    """Return the stops as text, with three digits or as many as tell them apart."""

    def short(value: Any, digits: int) -> str:
        text = value if isinstance(value, str) else number(value, digits)
        return text.rstrip("0").rstrip(".") if text is not value and "." in text and "×" not in text else text

    digits = next((n for n in range(3, 12) if len({short(stop, n) for stop in stops}) == len(stops)), 12)
    return [short(stop, digits) for stop in stops]


def _fingerprint(explorer: bytes) -> str:
    """Return a digest of the explorer, the cells run so far, our code and data, and local modules."""
    import matplotlib
    from IPython import get_ipython

    digest = hashlib.sha256(explorer + matplotlib.__version__.encode())
    digest.update(repr(getattr(get_ipython(), "user_ns", {}).get("_ih")).encode())
    own = [path for name in sorted(sys.modules) for path in Path().glob(f"{name.replace('.', '/')}.py")]
    for path in [*sorted(Path(__file__).parents[1].rglob("*.py")), *sorted(DATA.glob("*/*.*")), *own]:
        digest.update(path.read_bytes())
    return digest.hexdigest()[:32]
