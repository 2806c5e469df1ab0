"""The offline copy: editions, neighbours on one host, and browsers that cannot keep one."""

import shutil
import unittest

from stand_in import START, StandInTest
from student import CHAPTER, YOUR_WORK, Network

KEPT_TEXTS = """caches.open("hullbook /courses/%s/").then(async (cache) => Promise.all(
  (await cache.matchAll()).map(async (response) => (await response.text()).slice(0, 30))))"""


class Offline(StandInTest):
    def keep(self, base=None):
        self.open(base=base)
        self.type("right")
        verdict = self.check()
        self.wait_for("Ready for offline use", ".offline")
        return verdict

    def compilers(self, folder="hulls"):
        return [text for text in self.browser.evaluate(KEPT_TEXTS % folder) if "compiler" in text]

    def test_nothing_is_kept_before_a_check_or_after_its_removal(self):
        kept = ("Promise.all([caches.keys(), navigator.serviceWorker.getRegistrations()])"
                ".then((lists) => lists.flat().length)")
        self.open()
        self.assertEqual(self.browser.evaluate(kept), 0)
        self.keep()
        self.visit(YOUR_WORK)
        self.wait_for("Ready for offline use", ".offline")
        self.assertEqual(self.browser.evaluate(kept), 2)
        self.press("Remove the offline copy")
        self.wait_for("no offline copy", ".offline")
        self.assertEqual(self.browser.evaluate(kept), 0)

    def test_a_new_edition_replaces_the_old_one_whole_or_not_at_all(self):
        self.keep()
        self.publish(compiler="the second compiler")
        missing = self.scratch / "index.html"
        self.site.joinpath("index.html").rename(missing)
        self.open()
        self.wait_for("earlier edition", ".offline")
        self.assertIn("the second compiler", self.check())
        Network.down = True
        self.open()
        self.assertIn("the first compiler", self.check())

        Network.down = False
        missing.rename(self.site / "index.html")
        self.assertIn("the first compiler", self.check())  # this page is still the old one
        self.wait_for("The site has a new edition")
        self.wait_for("Ready for offline use", ".offline")
        self.browser.wait_for(KEPT_TEXTS % "hulls" + ".then((all) => !/first compiler/.test(all))")
        Network.down = True
        self.open()
        self.assertIn("the second compiler", self.check())
        self.assertEqual((self.code(), self.compilers()), ("right", ["the second compiler"]))
        self.visit("?from=bookmark")
        self.assertIn("The map", self.text())

    def test_a_damaged_download_is_not_kept(self):
        grader = next(self.site.glob("kit/exercise-skyline.*"))
        grader.write_text("sky")
        self.open()
        self.check()
        self.wait_for("not ready for offline use", ".offline")
        grader.write_text("skyline")
        self.keep()

    def test_two_courses_on_one_host_share_nothing(self):
        self.keep()
        other = self.origin + "courses/hulls/honours/"
        self.publish("hulls/honours", compiler="a neighbour's compiler")
        self.open(base=other)
        self.assertEqual(self.code(), START)
        self.assertIn("a neighbour's compiler", self.keep(other))
        self.type("the other course's")
        self.assertEqual((self.compilers(), self.compilers("hulls/honours")),
                         (["the first compiler"], ["a neighbour's compiler"]))
        Network.down = True
        self.open()
        self.assertIn("the first compiler", self.check())
        self.assertEqual(self.code(), "right")
        self.open(base=other)
        self.assertIn("a neighbour's compiler", self.check())

    def test_another_site_at_the_address_is_not_hidden(self):
        self.keep()
        shutil.rmtree(self.site)
        (self.site / CHAPTER).parent.mkdir(parents=True)
        (self.site / CHAPTER).write_text("<p>Something else")
        self.visit(CHAPTER)
        self.assertEqual(self.text("p"), "Something else")
        self.browser.wait_for("caches.keys().then((names) => !names.length)")
        self.assertIn("right", self.stored())

    def test_plain_http_checks_and_says_that_it_cannot_keep_a_copy(self):
        self.before_each_page("""Object.defineProperty(window, "isSecureContext", { value: false });
          delete Navigator.prototype.serviceWorker; delete Navigator.prototype.locks;
          delete Crypto.prototype.subtle; delete window.caches;""")
        self.open()
        self.type("right")
        self.assertIn("Solved", self.check())
        self.assertIn("not served over https", self.text(".offline"))


if __name__ == "__main__":
    unittest.main()
