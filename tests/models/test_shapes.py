"""Arrays that do not fit together are refused by name. Each function is called as in its own example."""

import dataclasses
import doctest
import importlib
import inspect
import itertools
import pkgutil
import sys

import numpy as np
import pytest

from bearinglib import models
from bearinglib.models.sleeve import thesis


def public_names(model):
    if model is thesis:
        return [name for name, value in vars(model).items() if inspect.getmodule(value) is model]
    return getattr(model, "__all__", ())


NAMES = [one.name for one in pkgutil.iter_modules(models.__path__)] + ["sleeve.thesis"]
MODELS = {name: importlib.import_module(f"bearinglib.models.{name}") for name in NAMES}
WITH_EXAMPLES = {
    f"{prefix}.{name}": public
    for prefix, model in MODELS.items()
    for name in public_names(model)
    if callable(public := getattr(model, name)) and ">>>" in public.__doc__
}


def example_arguments(function):
    calls = []

    def spy(*leading, **keywords):
        calls.append(inspect.signature(function).bind(*leading, **keywords).arguments)
        return function(*leading, **keywords)

    names = vars(sys.modules[function.__module__]) | {function.__name__: spy}
    for example in doctest.DocTestParser().get_examples(function.__doc__):
        exec(example.source, names)
        if calls:
            return calls[0]


def numbers(arguments):
    """The names of the plain numbers among the arguments, and among the bearing's dimensions."""
    found = arguments | (dataclasses.asdict(arguments["bearing"]) if "bearing" in arguments else {})
    return [name for name, value in found.items() if isinstance(value, float | int)]


def repeated(arguments, name, times):
    if name in arguments:
        return arguments | {name: np.full(times, arguments[name])}
    bearing = arguments["bearing"]
    return arguments | {
        "bearing": dataclasses.replace(bearing, **{name: np.full(times, getattr(bearing, name))})
    }


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_arrays_that_do_not_fit_are_named(name):
    function = WITH_EXAMPLES[name]
    arguments = example_arguments(function)
    for first, second in itertools.combinations(numbers(arguments), 2):
        try:
            function(**repeated(repeated(arguments, first, 2), second, 3))
        except ValueError as error:  # none is raised where the two never meet
            assert any(word in str(error) for word in (first, second, "bearing and load"))


def test_the_refusal_gives_each_shape():
    with pytest.raises(ValueError, match=r"load has the shape \(3,\), rx has the shape \(2,\)$"):
        MODELS["hertz"].point_contact(load=[1, 2, 3], rx=[0.01, 0.02], ry=0.01, modulus=1e11)


def test_an_error_that_is_not_about_shapes_is_left_as_it_is():
    with pytest.raises(ValueError, match="^the ratio of rx and ry must"):
        MODELS["hertz"].point_contact(load=[1, 2, 3], rx=[1e-101] * 3, ry=1, modulus=1e11)


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_every_annotated_rule_is_enforced(name):
    """An annotation does nothing by itself, so a model that lacks its decorator would accept anything."""
    function = WITH_EXAMPLES[name]
    arguments = example_arguments(function)
    for argument in inspect.signature(function).parameters.values():
        if "Annotated" in str(argument.annotation):
            with pytest.raises(ValueError, match=f"^{argument.name} must be a finite number"):
                function(**arguments | {argument.name: np.nan})
