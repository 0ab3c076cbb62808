import base64
import io
import os

import numpy as np
import pytest
from matplotlib.image import imread

from bearinglib import figures, show
from bearinglib.show import frames
from bearinglib.show.captions import on_screen
from bearinglib.show.controls import plan

CONTROLS = {
    "mounting": ["bonded", "sliding"],
    "wall": show.Slider("Wall", 0.02, 0.3, 0.1, step=0.01),
    "load": show.Slider("Load", 44.5, 4450, 445, log=True),
    "rise": show.Slider("Rise", -20, 100, 41.3),
}


def line(slope):
    fig, ax = figures.panels(height=1.5)
    ax.plot([0, 1], [0, slope])
    ax.set(xlabel="Across", ylabel="Up")
    return fig


@pytest.mark.parametrize("together", [[], ["rise"], ["wall", "mounting"], ["load", "rise"]])
def test_the_stops_span_each_control_within_the_budget(together):
    stops, settings = plan(CONTROLS, together, 60)
    assert settings[0] == {"mounting": "bonded", "wall": 0.1, "load": 445, "rise": 41.3}
    assert 25 < len({tuple(each.values()) for each in settings}) == len(settings) <= 60
    for name, control in CONTROLS.items():
        assert {setting[name] for setting in settings} == set(stops[name])
        ends = (control.low, control.high) if name != "mounting" else tuple(control)
        assert (stops[name][0], stops[name][-1]) == ends
    combinations = {tuple(setting[name] for name in together) for setting in settings}
    assert len(combinations) == np.prod([len(stops[name]) for name in together])
    assert all(round(wall, 2) == wall for wall in stops["wall"])


def test_frames_are_drawn_only_for_a_build_and_only_once(shown, monkeypatch):
    drawn = []

    def draw(slope):
        drawn.append(slope)
        return line(slope)

    def explore(high):
        drawn.clear()
        show.explorer(draw, "A line.", slope=show.Slider("Slope", 0, high, 1))
        return shown[-2]["metadata"]["bearinglib"]["frames"]

    monkeypatch.setenv("BEARINGLIB_FRAMES", "3")
    assert explore(2) is None and "Run All Cells" in shown[0]["text/markdown"]
    monkeypatch.setattr(os, "environ", os.environ | frames.request())
    first = explore(2)
    assert drawn == [1, 1, 0, 2]
    assert explore(2) == first and drawn == [1]
    assert explore(3)["controls"][0]["stops"] == ["0", "1", "3"]


def test_a_frame_too_large_as_svg_is_the_same_picture_as_a_bitmap(monkeypatch):
    monkeypatch.setenv("BEARINGLIB_FRAMES", "2")
    monkeypatch.setattr(frames, "_LARGEST_SVG", 0)
    monkeypatch.setattr(os, "environ", os.environ | frames.request())
    stored = frames.for_page(line, {"slope": show.Slider("Slope", 1, 2, 1)}, b"")
    frame = imread(io.BytesIO(base64.b64decode(stored["frames"][0]["webp"])), format="webp")[..., :3] / 255
    assert np.abs(frame - imread(io.BytesIO(on_screen(line(1))))[..., :3]).mean() < 0.003
