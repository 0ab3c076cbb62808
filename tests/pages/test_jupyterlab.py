"""A notebook in a real JupyterLab, served on the loopback address."""

import json
import os
import signal
import subprocess
import sys
import time

import nbformat
import pytest
from playwright.sync_api import expect

from bearinglib.chapters import chapter_named
from bearinglib.report import read, records, select
from bearinglib.report.cells import tags

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the server is stopped by a POSIX signal")

SETTINGS = {
    "ServerApp": {"ip": "127.0.0.1", "open_browser": False, "allow_root": True},  # CI runs as root
    "LabApp": {
        "open_browser": False,
        "expose_app_in_browser": True,
        "news_url": None,
        "extension_manager": "readonly",
        "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
    },
}
SCROLL_TO_EXPLORER = """async () => {
    const notebook = jupyterapp.shell.currentWidget.content;
    const isExplorer = cell => cell.model.sharedModel.source.includes('show.explorer(');
    await notebook.scrollToItem(notebook.widgets.findIndex(isExplorer), 'center');
}"""

EDIT_PARAMETERS = """lines => {
    const cells = jupyterapp.shell.currentWidget.content.widgets.map(cell => cell.model);
    const cell = cells.find(model => model.getMetadata('tags')?.includes('parameters')).sharedModel;
    for (const line of lines.split('\\n')) {
        cell.source = cell.source.replace(new RegExp(`^${line.split(' ')[0]} = .*`, 'm'), line);
    }
}"""


@pytest.fixture
def lab(tmp_path):
    """The address at which `bearinglib lab` serves, set up so that nothing asks the internet."""
    home = {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("RUNTIME", "CONFIG", "DATA")}
    (tmp_path / "CONFIG").mkdir()
    (tmp_path / "CONFIG/jupyter_lab_config.json").write_text(json.dumps(SETTINGS))
    command = [sys.executable, "-m", "bearinglib.cli", "lab", str(tmp_path / "my course")]
    with subprocess.Popen(command, env=os.environ | home, start_new_session=True) as server:
        try:
            # The page is written after the server's description, so that is whole by then.
            for _ in range(600):
                if list(tmp_path.glob("RUNTIME/jpserver-*-open.html")):
                    break
                time.sleep(0.1)
            about = json.loads(next(tmp_path.glob("RUNTIME/jpserver-*.json")).read_text())
            yield f"{about['url']}lab/tree/{{}}?token={about['token']}"
        finally:
            os.killpg(server.pid, signal.SIGTERM)


def opened(browser, address):
    page = browser.new_page(viewport={"width": 1200, "height": 1000})
    page.set_default_timeout(180_000)
    page.goto(address)
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'"
    )
    return page


def test_an_explorer_says_how_to_start_and_then_redraws(browser, lab, tmp_path):
    notebook = tmp_path / "my course/mine.ipynb"
    nbformat.write(select(read(chapter_named("pivot").notebook), "Your bearing"), notebook)
    page = opened(browser, lab.format(notebook.name))
    hint = page.get_by_text("The sliders are not running")
    page.evaluate(SCROLL_TO_EXPLORER)
    expect(hint).to_be_visible(timeout=60_000)
    assert page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')") is True

    page.evaluate(SCROLL_TO_EXPLORER)
    picture, handle = page.locator("img.widget-image"), page.locator(".noUi-handle").first
    before = picture.get_attribute("src")
    handle.press("End")
    expect(picture).not_to_have_attribute("src", before, timeout=60_000)
    expect(picture).to_be_visible()
    expect(hint).to_have_count(0)


def test_an_edit_to_the_parameters_that_is_saved_counts_as_entered(browser, lab, tmp_path):
    notebook = tmp_path / "my course/04-rolling-bearings.ipynb"
    copy = select(read(notebook), "Your bearing", without=["explorer"])
    (place,) = (index for index, cell in enumerate(copy.cells) if "parameters" in tags(cell))
    # A reader's own cell, which looks like the one that papermill inserts.
    copy.cells.insert(place + 1, nbformat.v4.new_code_cell("# Parameters\nmy_scale = 2"))
    nbformat.write(copy, notebook)
    page = opened(browser, lab.format(notebook.name))
    page.evaluate(
        EDIT_PARAMETERS,
        "designation = '6205'\nkind = 'ball'\nradial_load = 2000\naxial_load = 0\nspeed = 50 * 60",
    )
    for command in ("docmanager:save", "notebook:run-all-cells", "docmanager:save"):
        page.evaluate(f"async () => {{ await jupyterapp.commands.execute('{command}') }}")
    (sheet,) = records(read(notebook), "sheet")
    assert sheet["inputs"]["radial_load"] == {"value": 2000, "unit": "N", "default": False}
    assert sheet["inputs"]["speed"]["value"] == 3000
