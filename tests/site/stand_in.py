"""A few of the real site's pages, with the real editor and a kit that only pretends to grade."""

import json
import re
import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path

from course.base.catalog import load_catalog
from course.project import workbench
from course.project.kit.cache import digest
from served import ROOT, SITE
from student import CHAPTER, YOUR_WORK, StudentTest

EXERCISES = [exercise for exercise in load_catalog(ROOT) if exercise.chapter in CHAPTER]
START = next(e for e in EXERCISES if e.name == "silhouette").start.read_text()
KEY = "hullbook /courses/hulls/ answer silhouette"


@cache
def bundles():
    return workbench.bundle(ROOT)


class StandInTest(StudentTest):
    def setUp(self):
        super().setUp()
        self.browser.visit(self.origin + "courses/")
        self.browser.evaluate("sessionStorage.clear()")
        self.browser.call("Storage.clearDataForOrigin", origin=self.origin[:-1], storageTypes="all")
        self.site = self.publish()

    def publish(self, folder="hulls", compiler="the first compiler", start=START, without=""):
        site, source = self.host / "courses" / folder, self.scratch / "source"
        for old in (site, source):
            shutil.rmtree(old, ignore_errors=True)
        shutil.copytree(SITE / "_static", site / "_static", ignore=shutil.ignore_patterns("KaTeX*"))
        for page in ("index.html", CHAPTER, YOUR_WORK):
            (site / page).parent.mkdir(parents=True, exist_ok=True)
            # Pictures and live figures only cost time here.
            (site / page).write_text(re.sub(r"<img [^>]*>|<script [^>]*player\.js[^>]*></script>",
                                            "", (SITE / page).read_text()))
        exercises = [replace(e, root=source) for e in EXERCISES if e.name != without]
        for exercise in exercises:
            exercise.start.parent.mkdir(parents=True)
            exercise.start.write_text(start)

        def asset(name, content):
            name = name.replace(".", f".{digest([content])}.", 1)
            (source / name).write_text(content)
            return {"file": name, "bytes": len(content)}

        (source / "NOTICES.txt").touch()
        (source / "manifest.json").write_text(json.dumps({
            "worker": asset("worker.js", Path(__file__).with_suffix(".js").read_text()),
            "parts": {"clang": asset("clang.tar.gz", compiler)},
            "exercises": {e.name: asset(f"exercise-{e.name}.tar.gz", e.name) for e in exercises}}))
        workbench.install(site, bundles(), source, exercises)
        return site

    def before_each_page(self, script):
        added = self.browser.call("Page.addScriptToEvaluateOnNewDocument", source=script)
        self.addCleanup(self.browser.call, "Page.removeScriptToEvaluateOnNewDocument", **added)

    def second_tab(self):
        tab = self.browser.open_tab()
        self.addCleanup(self.browser.turn_to, self.browser.tab)
        self.addCleanup(lambda: (self.browser.turn_to(tab), self.browser.call("Page.close")))
        return tab

    def stored(self):
        return self.browser.evaluate(f"localStorage.getItem('{KEY}')")

    def backups(self):
        return self.browser.evaluate(f"[...{self.find('.backups')}.querySelectorAll('pre')]"
                                     ".map((text) => text.textContent)")
