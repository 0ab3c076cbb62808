"""Run a notebook with papermill, on the kernel of this very interpreter."""

import logging
import os
from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from nbformat.v4 import new_output
from papermill.exceptions import PapermillExecutionError

from bearinglib.machine import KERNEL
from bearinglib.report.cells import cell_outputs, heading, parameter_names, tags, with_cells
from bearinglib.report.errors import CellFailed, ReportError, cell_name
from bearinglib.units.errors import did_you_mean
from bearinglib.units.injected import NONE_INJECTED

_LOG = "kernel.log"
_TITLE_BLOCK = ("job", "author", "date")  # every sheet takes these, though no cell lists them
logging.getLogger("papermill").addHandler(logging.NullHandler())


def execute(
    notebook: NotebookNode,
    name: str,
    *,
    parameters: Mapping[str, Any] | None = None,
    folder: Path | None = None,
    progress: Callable[[str], None] = lambda section: None,
    kernel: AsyncKernelManager | None = None,
    starting: Callable[[str], None] = lambda cell: None,
    environment: Mapping[str, str] | None = None,
) -> NotebookNode:
    """Return a copy of `notebook`, executed in `folder`. `progress` is called as each section starts.

    A `kernel` that is given is used, and left running. `starting` hears the name of each cell.
    `environment` holds further variables for a new kernel.
    """
    parameters = _checked(parameters or {}, notebook, name)
    notebook = with_cells(notebook, notebook.cells)
    for cell in notebook.cells:
        if "nbval-raises-exception" in tags(cell):
            cell.metadata.tags.append("raises-exception")
    # Messages count cells as the reader's file does, without the one that papermill inserts.
    numbers = _cell_numbers(notebook, injecting=bool(parameters))
    running: list[int] = []
    if not parameters and not any("injected-parameters" in tags(cell) for cell in notebook.cells):
        environment = {**(environment or {}), NONE_INJECTED: "1"}

    def announce(cell: NotebookNode, cell_index: int) -> None:
        running.append(cell_index)
        starting(cell_name(name, numbers[cell_index], cell.source))
        if section := heading(cell, 2):
            progress(section)

    replies: dict[int, Mapping[str, Any]] = {}
    expected: dict[tuple[int, int], NotebookNode] = {}

    def finish(cell: NotebookNode, cell_index: int, execute_reply: Mapping[str, Any]) -> None:
        replies[cell_index] = execute_reply["content"]
        # papermill would fail on an expected error too, so a blank output holds its place meanwhile.
        for place, output in enumerate(cell.outputs if "raises-exception" in tags(cell) else []):
            if output.output_type == "error":
                expected[cell_index, place] = output
                cell.outputs[place] = new_output("display_data")

    scratch = TemporaryDirectory(ignore_cleanup_errors=True)
    try:
        executed = papermill.execute_notebook(
            notebook,
            None,
            parameters=parameters,
            kernel_name="python3",
            language="python",
            progress_bar=False,
            request_save_on_cell_execute=False,
            kernel_manager_class=_own_kernel(folder, Path(scratch.name), environment or {}),
            km=kernel,
            on_cell_start=announce,
            on_cell_executed=finish,
        )
    except PapermillExecutionError as error:
        # An unknown magic has its reason only in the kernel's reply.
        reply = replies.get(error.cell_index, {})
        kind, reason = reply.get("ename", error.ename), reply.get("evalue", error.evalue)
        raise CellFailed(name, numbers[error.cell_index], error.source, kind, reason) from None
    except RuntimeError as error:
        if running and isinstance(error, DeadKernelError):
            raise ReportError(f"{name}, cell {numbers[running[-1]]}: the kernel died.") from None
        if running:
            raise
        cause = _last_line(Path(scratch.name, _LOG)) or error
        raise ReportError(f"{name}: the kernel did not start: {cause}") from None
    finally:
        scratch.cleanup()
    _refuse_swallowed_errors(executed, name, numbers)
    for (index, place), output in expected.items():
        executed.cells[index].outputs[place] = output
    return executed


def _checked(parameters: Mapping[str, Any], notebook: NotebookNode, name: str) -> dict[str, Any]:
    """Return the parameters with dates as text. papermill itself would only warn of a misspelt name."""
    known = parameter_names(notebook)
    for given in parameters:
        if known and given not in (*known, *_TITLE_BLOCK):
            raise ReportError(f"{name} has no parameter {given!r}.{did_you_mean(given, known)}")
    return {key: str(value) if isinstance(value, date) else value for key, value in parameters.items()}


def _cell_numbers(notebook: NotebookNode, injecting: bool) -> list[int]:
    """Return the number of each cell that will run. An injected cell shares that of the parameters cell."""
    numbers = list(range(1, len(notebook.cells) + 1))
    if injecting and not any("injected-parameters" in tags(cell) for cell in notebook.cells):
        place = next((index for index, cell in enumerate(notebook.cells) if "parameters" in tags(cell)), 0)
        numbers.insert(place, place + 1)
    return numbers


def _last_line(log: Path) -> str:
    return log.read_text("utf-8", errors="replace").strip().rpartition("\n")[2] if log.exists() else ""


def _refuse_swallowed_errors(notebook: NotebookNode, name: str, numbers: list[int]) -> None:
    """Raise for errors that papermill passes, such as `sys.exit()` or a failed widget callback."""
    for number, cell in zip(numbers, notebook.cells, strict=True):
        for output in cell_outputs(notebook, cell):
            if output["output_type"] == "error":
                raise CellFailed(name, number, cell.source, output["ename"], output["evalue"])


def _own_kernel(folder: Path | None, scratch: Path, variables: Mapping[str, str]) -> type[AsyncKernelManager]:
    """Return a kernel manager that ignores registered kernels, since any may be called "python3".

    It ignores the user's IPython profile too, and has an empty one in `scratch`, beside its log.
    """

    class OwnKernel(AsyncKernelManager):
        @property
        def kernel_spec(self) -> KernelSpec:
            return KernelSpec(argv=list(KERNEL), language="python", display_name="Python 3")

        async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
            # Notebooks run side by side, and their matrices are small: one thread each is quickest.
            environment = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", **os.environ, **variables}
            environment |= {"PYTHONUTF8": "1", "IPYTHONDIR": str(scratch), "PYTHONSTARTUP": ""}
            with (scratch / _LOG).open("wb") as log:
                await super().start_kernel(**options | {"env": environment, "cwd": folder, "stderr": log})

    return OwnKernel
