"""`bearinglib lab`: a copy of the notebooks to work in, opened in JupyterLab."""

import os
import shutil
import subprocess
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from ipykernel.kernelspec import write_kernel_spec

from bearinglib.chapters import COURSE_PARTS, EXAMPLES, GLOSSARY, NOTEBOOKS, PREFACE
from bearinglib.machine import KERNEL, PYTHON


def lab(arguments: Namespace) -> int:
    """Copy what the folder lacks, and run JupyterLab there until it is closed. Returns its exit status."""
    folder = arguments.folder
    copied, kept = copy_course(folder)
    print(f"{folder}: copied {len(copied)} files, and kept {len(kept)} that were there already.", flush=True)
    with TemporaryDirectory() as data:
        # First on Jupyter's path, so that "python3" is this interpreter whatever else has that name.
        write_kernel_spec(Path(data, "kernels", "python3"), overrides={"argv": KERNEL})
        path = os.pathsep.join(filter(None, [data, os.environ.get("JUPYTER_PATH")]))
        command = [*PYTHON, "-m", "jupyterlab", f"--ServerApp.root_dir={folder.resolve()}"]
        with subprocess.Popen(command, env={**os.environ, "JUPYTER_PATH": path, "PYTHONUTF8": "1"}) as server:
            while True:
                try:
                    return server.wait()
                except KeyboardInterrupt:
                    continue  # JupyterLab has heard it too, and asks whether to stop.


def copy_course(folder: Path) -> tuple[list[Path], list[Path]]:
    """Copy the notebooks and example files, overwriting nothing. Returns those copied and those kept."""
    course = [*(part.notebook for part in COURSE_PARTS), PREFACE, GLOSSARY]
    wanted = {folder / path.relative_to(NOTEBOOKS): path for path in course}
    if folder.resolve() != NOTEBOOKS:
        wanted |= {folder / "examples" / path.name: path for path in sorted(EXAMPLES.glob("*.*"))}
    kept = [target for target in wanted if os.path.lexists(target)]
    copied = [target for target in wanted if target not in kept]
    for target in copied:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(wanted[target], target)
        except OSError as error:
            raise ValueError(f"Cannot copy the notebooks to {folder}: {error.strerror}.") from None
    return copied, kept
