"""What ./course publish and ./course read do when the editor is slow to build, or cannot be."""

import io
import os
import re
import signal
import subprocess
import sys
import tempfile
import unittest
from contextlib import redirect_stdout
from pathlib import Path
from unittest import mock
from urllib.request import ProxyHandler, build_opener

from course.base.errors import CourseError
from course.project import site, workbench
from served import ROOT

# The editor's build waits for a line of input, and then fails.
READ = """
import sys
from pathlib import Path
from course.project import site
def bundle(root):
    raise site.CourseError(input())
site.workbench.bundle = bundle
site.read(Path(sys.argv[1]), False, 0)
"""


class Commands(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        self.site = self.root / "build/site"
        for name in ("index.html", ".nojekyll", "searchindex.js", workbench.YOUR_WORK):
            (self.site / name).parent.mkdir(parents=True, exist_ok=True)
            (self.site / name).write_text("the old site")

    def test_publish_stops_and_leaves_the_old_site(self):
        with (mock.patch.object(workbench, "bundle", side_effect=CourseError("npm is away")),
              redirect_stdout(io.StringIO()), self.assertRaisesRegex(CourseError, "npm is away")):
            site.publish(self.root, False, self.root, self.site)
        self.assertEqual((self.site / "index.html").read_text(), "the old site")

    def test_read_serves_meanwhile_and_afterwards(self):
        with subprocess.Popen([sys.executable, "-u", "-c", READ, self.root], text=True,
                              env={**os.environ, "PYTHONPATH": str(ROOT / "src")},
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as reading:
            try:
                address = re.search(r"http://\S+", reading.stdout.readline())[0]
                fetch = build_opener(ProxyHandler({})).open
                self.assertEqual(fetch(address, timeout=180).read(), b"the old site")
                print("npm is away", file=reading.stdin, flush=True)
                self.assertIn("The reason: npm is away\n", reading.stdout)
                self.assertEqual(fetch(address, timeout=180).read(), b"the old site")
            finally:
                reading.send_signal(signal.SIGTERM)


if __name__ == "__main__":
    unittest.main()
