"""The Gradescope zip, run with graders that are built already. rehearse.py also runs setup.sh."""

import json
import os
import stat
import subprocess
import unittest
import zipfile

from checkout import CATALOG
from teacher import SOLUTION, Teaching, needs_sandbox, silhouette, wrong


class Autograder(Teaching):
    def setUp(self):
        super().setUp()
        self.course("autograder", "--exercises", f"silhouette,{CATALOG[0].name}", "--seed", "hush")
        self.top = self.root / "autograder"
        with zipfile.ZipFile(self.root / "build/autograder.zip") as archive:
            archive.extractall(self.top / "source")
            self.modes = {info.filename: info.external_attr >> 16 for info in archive.infolist()}

    def results(self, answer, **environment):
        self.write("autograder/submission/my work/silhouette.cpp", answer)
        subprocess.run(["bash", self.top / "source/run_autograder"], capture_output=True, env={
            **self.environment, "AUTOGRADER_ROOT": str(self.top), **environment}, timeout=600)
        text = (self.top / "results/results.json").read_text()
        self.assertNotIn("hush", text)
        return json.loads(text)

    def test_the_zip(self):
        for script in ("setup.sh", "run_autograder"):
            self.assertTrue(self.modes[script] & stat.S_IXUSR)
        self.assertEqual([n for n in self.modes if "solution" in n or "skyline/" in n], [])
        self.assertEqual((self.top / "source/.course/seed").read_text(), "hush\n")

    @needs_sandbox
    def test_each_tier_is_a_test(self):
        results = self.results(wrong("sorts"))
        self.assertEqual(results["score"], 8)
        tests = {test.pop("name"): test for test in results["tests"]}
        self.assertEqual(tests["silhouette: random"], {
            "score": 3, "max_score": 3, "status": "passed", "output": "Passed.",
            "visibility": "visible"})
        self.assertEqual(tests["silhouette: budget"]["status"], "failed")
        self.assertIn("tests that the budget allows", tests["silhouette: budget"]["output"])
        self.assertIn("no file", tests[f"{CATALOG[0].name}: examples"]["output"])
        self.assertIn(f"{CATALOG[0].name} scores 0: missing.", results["output"])

    @unittest.skipUnless(os.geteuid() == 0, "only root can become another user")
    def test_without_bubblewrap_answers_run_as_another_user(self):
        self.break_bubblewrap()
        self.root.chmod(0o755)
        results = self.results(silhouette(f"""
            if (getuid() == 0 || fopen("{self.top}/source/.course/seed", "r")) throw 1;
            if (fopen("{self.top}/results/results.json", "a") || getenv("HULLBOOK_SEED")) throw 2;
            if (const int child = fork(); child == 0) _exit(0); else if (child > 0) throw 3;"""))
        self.assertEqual(results["score"], 10, results)
        self.assertIn("unprivileged user", results["output"])

    @needs_sandbox
    def test_there_are_results_whatever_happens(self):
        self.assertIn("Time ran out", self.results(SOLUTION, AUTOGRADER_SECONDS="0")["output"])
        self.assertIn("autograder failed", self.results(SOLUTION, HULLBOOK_GRADERS="")["output"])
        self.write("autograder/source/src/course/teaching/gradescope_run.py", "not Python")
        self.assertIn("did not run", self.results(SOLUTION)["output"])
