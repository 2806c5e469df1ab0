"""What a command's options choose: the settings, the exercises and where to write."""

import argparse
from dataclasses import replace
from pathlib import Path

from course.base.catalog import Exercise, find
from course.base.settings import Settings, choose_exercises, load_settings


def chosen_settings(root: Path, options: argparse.Namespace) -> Settings:
    chosen = load_settings(root, getattr(options, "settings", None))
    for name in ("chapters", "solutions"):
        if (value := getattr(options, name, None)) is not None:
            chosen = replace(chosen, **{name: value})
    return chosen


def chosen_exercises(root: Path, chosen: Settings, options: argparse.Namespace) -> list[Exercise]:
    if not options.exercises:
        return choose_exercises(root, chosen.chapters, chosen.labs)
    catalog = choose_exercises(root, "all", labs=True)
    named = [find(catalog, name.strip()) for name in options.exercises.split(",")]
    return [exercise for exercise in catalog if exercise in named]


def chosen_output(given: Path | None, default: Path) -> Path:
    return (given or default).resolve()
