"""Adds the editor, and the kit that it grades with, to a finished site."""

import html
import json
import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from course.base import builds, site_packages
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.storage import write_whole
from course.project.kit.build import MANIFEST, NOTICES, SOURCE as ENGINE
from course.project.kit.cache import Cache, digest, run

SOURCE = "src/web/workbench"
FOLDER, KIT = "workbench", "kit"
EDITION = f"{FOLDER}/edition.json"
YOUR_WORK = "docs/your-work.html"
MAX_SITE_BYTES = 1_000_000_000  # what GitHub Pages accepts
_SERVICE_WORKER = "service-worker.js"
_ADDED = re.compile(r"<!-- workbench -->.*?<!-- /workbench -->", re.DOTALL)

Json = dict[str, Any]


def bundle(root: Path) -> dict[str, Path]:
    """The editor's scripts, styles and licences, by name. They share the kit's work folder."""
    root = root.resolve()
    work = root / "build/kit-work"
    source, packages = root / SOURCE, work / "npm-workbench/node_modules"
    locks = [root / ENGINE / "package-lock.json", source / "package-lock.json"]
    with builds.locked(work / "lock"):
        site_packages.ensure_npm_packages(work / "npm", locks[0])
        site_packages.ensure_npm_packages(packages.parent, locks[1])
        cache, replay = Cache(work / "workbench"), root / "src/web/replay/replay.js"
        module = cache.make("replay.mjs", [replay], lambda path: path.write_bytes(
            replay.read_bytes() + b"\nexport { mount };\n"))
        ingredients = [*locks, *sorted(source.glob("*.ts")), *sorted(source.glob("*.css")),
                       *sorted((root / ENGINE).glob("*.ts")), replay.with_suffix(".css")]

        def make(name: str, *flags: str) -> Path:
            command = ["env", f"NODE_PATH={packages}", str(work / "npm/node_modules/.bin/esbuild"),
                       str(source / name.replace(".js", ".ts")), "--bundle", "--minify",
                       "--target=es2022", "--log-level=warning", f"--alias:replay={module}", *flags]
            return cache.make(name, [*command, *ingredients], lambda path: run(
                [*command, f"--outfile={path}"], root, name))

        return {
            **{name: make(name) for name in ("reader.js", _SERVICE_WORKER, "workbench.css")},
            **{name: make(name, "--format=esm")
               for name in ("bench.js", "overview.js", "offline.js")},
            NOTICES: cache.make(NOTICES, locks, lambda path: path.write_text(
                _notices(packages), encoding="utf-8"))}


def install(site: Path, bundles: dict[str, Path], kit: Path, exercises: Sequence[Exercise]) -> None:
    """Gives an editor to each of these exercises that the kit can grade.

    It may be done again, even while the site is being served: no page changes until all that it
    will ask for is there.
    """
    manifest = json.loads((kit / MANIFEST).read_text(encoding="utf-8"))
    described = [_describe(site, e) for e in exercises if e.name in manifest["exercises"]]
    assets = [manifest["worker"], *manifest["parts"].values(), *manifest["exercises"].values()]
    for folder in (KIT, FOLDER):
        (site / folder).mkdir(exist_ok=True)
    own = {_copy(kit / name, site / KIT / name)
           for name in (NOTICES, *(asset["file"] for asset in assets))}
    own.add(_copy(bundles[NOTICES], site / FOLDER / NOTICES))
    _copy(bundles[_SERVICE_WORKER], site / _SERVICE_WORKER)

    def add(name: str, content: bytes) -> str:
        path = site / FOLDER / name.replace(".", f".{digest([content])}.")
        write_whole(path, content)
        own.add(path)
        return path.name

    names = {name.partition(".")[0]: add(name, path.read_bytes()) for name, path in bundles.items()
             if name not in (NOTICES, _SERVICE_WORKER)}
    book = _book(site)
    pages = {path: _ADDED.sub("", path.read_text(encoding="utf-8"))
             for path in book if path.suffix == ".html"}
    size = sum(len(pages[path].encode()) if path in pages else path.stat().st_size
               for path in (*book, *own))
    names["course"] = add("course.json", json.dumps(
        {"kit": manifest, "exercises": described, "bytes": size}).encode())
    edition = digest([*sorted(names.values()), *(
        part for path in book for part in (_name(site, path), pages.get(path, path)))])
    for path, text in pages.items():
        added = _head(_name(site, path), edition, names, described)
        write_whole(path, text.replace("</head>", f"<!-- workbench -->{added}<!-- /workbench -->"
                                       "</head>", 1))
    files = {_name(site, path): [digest([path]), path.stat().st_size]
             for path in (*book, *sorted(own))}
    write_whole(site / EDITION, json.dumps({"version": 1, "edition": edition, "files": files}))
    for path in {*(site / KIT).iterdir(), *(site / FOLDER).iterdir()} - own - {site / EDITION}:
        path.unlink()
    if (size := sum(path.stat().st_size for path in site.rglob("*"))) > MAX_SITE_BYTES:
        raise CourseError(f"the site has {size:,} bytes, and the limit is {MAX_SITE_BYTES:,}")


def _book(site: Path) -> list[Path]:
    """The book's own files. The coverage report is large, and nobody needs it offline."""
    return [path for path in sorted(site.rglob("*"))
            if path.is_file() and not path.name.startswith(".")
            and path.relative_to(site).parts[0] not in (KIT, FOLDER, _SERVICE_WORKER, "coverage")]


def _head(page: str, edition: str, names: dict[str, str], exercises: list[Json]) -> str:
    """What a page gains. Only the front page, the chapters and Your work have any script."""
    stamp = f'<meta name="edition" content="{edition}">'
    shown = [{key: exercise[key] for key in ("name", "chapter", "points")} for exercise in exercises
             if page in ("index.html", f"chapters/{exercise['chapter']}/index.html")]
    if not shown and page != YOUR_WORK:
        return stamp
    folder = "../" * page.count("/") + FOLDER
    data = json.dumps({"edition": edition, "files": names, "exercises": shown},
                      separators=(",", ":"))
    return (f'{stamp}<link rel="stylesheet" href="{folder}/{names["workbench"]}">'
            f'<script defer src="{folder}/{names["reader"]}" '
            f'data-workbench="{html.escape(data)}"></script>')


def _describe(site: Path, exercise: Exercise) -> Json:
    """See `Exercise` in site.ts. The text is the starting file, never the answer in this copy."""
    page = site / "chapters" / exercise.chapter / "index.html"
    title = re.search(r"<h1>(.*?)<a ", page.read_text(encoding="utf-8"))
    heading = html.unescape(re.sub("<.*?>", "", title[1])) if title else exercise.chapter[3:]
    return {"name": exercise.name, "chapter": exercise.chapter, "points": exercise.points,
            "title": "Lab: " * exercise.is_lab + re.sub("[`$]", "", exercise.title),
            "heading": f"{exercise.chapter_number}. {heading}",
            "file": exercise.file.relative_to(exercise.root).as_posix(),
            "start": exercise.start.read_text(encoding="utf-8-sig")}


def _notices(packages: Path) -> str:
    licences = sorted([*packages.glob("*/LICENSE"), *packages.glob("@*/*/LICENSE")])
    return f"\n{'=' * 80}\n\n".join([
        "The editor on this site is CodeMirror, https://codemirror.net/. These are the\n"
        "licences of its packages.\n",
        *(f"{_name(packages, path.parent)}\n\n{path.read_text(encoding='utf-8')}"
          for path in licences)])


def _copy(source: Path, target: Path) -> Path:
    if not target.is_file() or digest([target]) != digest([source]):
        shutil.copyfile(source, target)
    return target


def _name(folder: Path, path: Path) -> str:
    return path.relative_to(folder).as_posix()
