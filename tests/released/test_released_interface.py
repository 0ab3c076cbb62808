"""What each release offered is still offered. A snapshot records its release, and is never rewritten."""

import inspect
import json
import re
import zipfile
from pathlib import Path
from pkgutil import resolve_name

import pytest

from bearinglib.cli import main
from bearinglib.sheets.base.parameters import defaults_of


def read_snapshot(path):
    """Return a release's public names, its help, its defaults and the JSON of its examples."""
    with zipfile.ZipFile(path) as archive:
        return {Path(name).stem: json.loads(archive.read(name)) for name in archive.namelist()}


SNAPSHOTS = {
    path.stem.removeprefix("snapshot-"): read_snapshot(path)
    for path in sorted(Path(__file__).parent.glob("snapshot-*.zip"))
}
EXAMPLES = [(release, name) for release, snapshot in SNAPSHOTS.items() for name in snapshot["examples"]]
# Results whose value in release 0.2 was wrong, by example, each with the reason.
CORRECTED = {
    # The rule for gyroscopic skidding was applied in three-point contact, where there is no such moment.
    "arched.yaml": {"least_thrust", "skidding"},
    "arched-defaults": {"least_thrust", "skidding"},
}
# The grooves were sheared as if they were land. Less friction gives a cooler film, which moves these results.
CORRECTED["journal.yaml"] = {
    *("least_film", "film_ratio", "eccentricity_ratio", "attitude_angle", "sommerfeld_number"),
    *("peak_pressure", "torque", "power_loss", "side_flow", "inlet_flow", "temperature_rise"),
    *(
        "film_temperature",
        "running_viscosity",
        "whirl_speed",
        "critical_mass",
        "film",
        "laminar",
        "temperature",
    ),
    *(f"{name}_{axes}" for name in ("stiffness", "damping") for axes in ("xx", "xy", "yx", "yy")),
}


@pytest.fixture(params=SNAPSHOTS)
def snapshot(request):
    return SNAPSHOTS[request.param]


def accepts_released_calls(function, released):
    """Return whether every released argument is still taken in the same way, and no new one is required."""
    now = inspect.signature(function).parameters
    needed = set()
    for place, (name, kind, need) in enumerate(map(str.split, released)):
        if kind.startswith("VAR"):
            if not any(parameter.kind.name == kind for parameter in now.values()):
                return False
        elif name not in now or (kind.startswith("POSITIONAL") and list(now).index(name) != place):
            return False
        if need == "required":
            needed.add(name)
    return all(
        parameter.default is not parameter.empty or parameter.kind.name.startswith("VAR") or name in needed
        for name, parameter in now.items()
    )


def test_every_public_name_takes_its_released_arguments(snapshot):
    changed = []
    for name, arguments in snapshot["names"].items():
        found = resolve_name(name)
        if arguments is not None and not accepts_released_calls(found, arguments):
            changed.append(name)
    assert changed == []


def test_every_command_keeps_its_options(snapshot, capsys):
    for command, released in snapshot["help"].items():
        with pytest.raises(SystemExit):
            main([*command.split(), "--help"])
        options = [
            set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", text)) for text in (released, capsys.readouterr().out)
        ]
        assert options[0] <= options[1]


def test_no_default_changes(snapshot):
    for sheet, released in snapshot["defaults"].items():
        assert {name: defaults_of(sheet)[name] for name in released} == released


@pytest.mark.parametrize(("release", "example"), EXAMPLES)
def test_a_released_parameter_file_gives_the_released_json(release, example, tmp_path, capsys):
    case = SNAPSHOTS[release]["examples"][example]
    corrected = CORRECTED.get(example, ()) if release == "0.2" else ()
    (tmp_path / "case.yaml").write_text(case["file"], encoding="utf-8")
    assert main(["calc", case["sheet"], "-f", str(tmp_path / "case.yaml"), "--json", "--summary-only"]) == 0
    now, released = json.loads(capsys.readouterr().out), case["json"]
    assert released.keys() <= now.keys()
    assert now["verdict"] == released.get("verdict", now["verdict"])
    for part in ("inputs", "results", "margins"):
        for name, entry in released[part].items():
            assert now[part][name]["unit"] == entry["unit"], name
            if name not in corrected:
                assert entry.keys() <= now[part][name].keys(), name
                value = entry["value"]
                expected = pytest.approx(value, rel=1e-5, abs=1e-9) if isinstance(value, float) else value
                assert now[part][name]["value"] == expected, name
