"""The engine's client, in a real browser, with the kit under a sub-path."""

import json
import sys
import tempfile
import unittest
from contextlib import ExitStack
from pathlib import Path

from course.base.catalog import find, load_catalog
from engine import KIT, ROOT, kit_for

sys.path.append(str(ROOT / "tests/site"))
from browser import Browser, serve  # noqa: E402

CATALOG = load_catalog(ROOT)
EXERCISE = find(CATALOG, "silhouette")
SOLUTION = EXERCISE.solution.read_text()


class Client(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        stack = ExitStack()
        cls.addClassCleanup(stack.close)
        kit = kit_for([EXERCISE, find(CATALOG, "lab-chan")], KIT / "tests")
        cls.manifest = json.loads((kit / "manifest.json").read_text())
        served = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        cls.kit = served / "courses/hulls/kit"
        cls.kit.mkdir(parents=True)
        for file in kit.iterdir():
            (cls.kit / file.name).symlink_to(file.resolve())
        (cls.kit.parent / "index.html").write_text("<!DOCTYPE html><title>Test</title>")
        cls.base = stack.enter_context(serve(served)) + "courses/hulls/"
        cls.browser = Browser()
        stack.callback(cls.browser.close)

    def setUp(self):
        self.browser.visit(self.base)
        client = self.manifest["client"]["file"]
        self.run_script(f'const {{ Engine }} = await import("./kit/{client}");'
                        'window.engine = new Engine("kit");'
                        "window.kind = (request) => request.then(() => 'done', (e) => e.kind);")

    def run_script(self, body):
        return self.browser.evaluate(f"(async () => {{ {body} }})()")

    def check(self, source):
        return self.run_script(
            f'window.told = []; return engine.check("silhouette", {json.dumps(source)}, '
            "(progress) => told.push(progress));")

    def test_a_crash_is_explained_and_then_mended(self):
        verdict = self.check(SOLUTION.replace(
            "    return {outermost",
            "#line 90\nauto v = trees; auto& first = v[0]; v.resize(9999); first = eye;\n"
            "return {outermost"))
        self.assertRegex(verdict["text"], "already released.*line 90 of silhouette.cpp")
        downloads = [told for told in self.browser.evaluate("told") if told["stage"] == "download"]
        needed = [*self.manifest["parts"].values(), self.manifest["exercises"]["silhouette"]]
        self.assertEqual((downloads[-1]["loaded"], downloads[-1]["total"]),
                         (sum(asset["bytes"] for asset in needed),) * 2)
        self.assertEqual(self.check(SOLUTION)["earned"], EXERCISE.points)
        self.assertEqual({told["stage"] for told in self.browser.evaluate("told")},
                         {"compile", "run"})

    def test_the_engine_outlives_a_cancellation_and_a_failed_download(self):
        self.assertEqual(self.run_script(
            "const first = kind(engine.load(() => engine.cancel())), second = kind(engine.load());"
            "return [await first, await second];"), ["cancelled", "cancelled"])
        words = self.kit / self.manifest["parts"]["words"]["file"]
        whole = words.resolve()
        words.unlink()
        words.write_bytes(whole.read_bytes()[:-100])
        self.browser.call("Network.clearBrowserCache")
        try:
            self.assertEqual(self.run_script('return kind(engine.vet("silhouette", ""));'),
                             "download")
        finally:
            words.unlink()
            words.symlink_to(whole)
        self.assertEqual(self.run_script(
            'const { zip } = await engine.pack({ silhouette: "// é" }, "Zoë Sample");'
            "return engine.unpack(zip);"),
            {"answers": {"silhouette": "// é"}, "student": "Zoë Sample",
             "files": {"silhouette": EXERCISE.file.relative_to(ROOT).as_posix()}})
