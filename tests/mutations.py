"""Planting a one-line mutation in this process, for the length of a test."""

import importlib
import inspect
from pathlib import Path

from generator.publish.markdown import render


def changed(source, old, new):
    assert source.count(old) == 1, old
    return source.replace(old, new)


def plant(monkeypatch, name, old, new):
    """`name` is a template, or a module of the generator, whose functions get the changed code."""
    if name.endswith(".jinja"):
        environment = render._environment()
        load = environment.loader.get_source

        def get_source(env, template):
            source, *rest = load(env, template)
            return changed(source, old, new) if template == name else source, *rest

        monkeypatch.setattr(environment.loader, "get_source", get_source)
        monkeypatch.setattr(environment, "cache", {})
        return
    module = importlib.import_module(f"generator.{name}")
    twin = {"__name__": module.__name__}
    exec(changed(Path(module.__file__).read_text(encoding="utf-8"), old, new), twin)
    for key, function in inspect.getmembers(module, inspect.isfunction):
        if function.__module__ == module.__name__:
            monkeypatch.setattr(function, "__code__", twin[key].__code__)
