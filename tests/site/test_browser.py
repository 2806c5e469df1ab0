"""The real site, in a real browser: from a sub-path of a server, and from disk."""

import unittest

from audit import accessibility_faults
from served import DESKTOP, PHONE, SiteTest

# What is amiss on the open page, as a list of sentences.
INSPECTION = r"""(() => {
  const found = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  for (const formula of all("span.math, .formula")) {
    const typeset = formula.querySelector(".katex");
    if (!typeset || !getComputedStyle(typeset).fontFamily.includes("KaTeX")) {
      found.push(`not typeset: ${formula.textContent}`);
    }
  }
  for (const image of all("article img")) {
    if (!image.naturalWidth || !image.alt) found.push(`no picture or no alt text: ${image.src}`);
  }
  const prose = document.querySelector("article")?.cloneNode(true);
  if (prose) {
    prose.querySelectorAll("pre, code, .katex, .sig").forEach((node) => node.remove());
    found.push(...prose.textContent.match(/\$\$|\$\S*[\\^_]\S*|:::.*/g) ?? []);
    const column = document.querySelector(".content");
    if (Math.max(column.scrollWidth, document.body.scrollWidth) > innerWidth) {
      found.push("wider than the window");
    }
    if (!column.querySelector("footer")) found.push("an element is closed too early");
  }
  return found;
})()"""

VISIBLE_PICTURES = """[...document.querySelectorAll(".panel img")]
  .filter((image) => image.offsetWidth).map((image) => image.className)"""


def all_but_one(paths):
    """Leaves out one of middling size."""
    alike = sorted(paths, key=lambda path: path.stat().st_size)
    return set(alike) - set(alike[len(alike) // 2:][:1])


class BrowserTest(SiteTest):
    def test_every_page_is_whole_on_a_phone(self):
        self.browser.emulate(PHONE)
        formulas = 0
        # These pages for each source file come from one template, so one stands for the rest.
        reports, sources = (all_but_one(self.copy.glob(pattern))
                            for pattern in ("coverage/index.*.html", "source/**/*.html"))
        for path in sorted(set(self.copy.rglob("*.html")) - sources):
            page = path.relative_to(self.copy).as_posix()
            with self.subTest(page):
                self.open(self.base + page)
                self.browser.evaluate(
                    "document.querySelectorAll('details').forEach((fold) => fold.open = true)")
                self.assertEqual(self.browser.evaluate(INSPECTION), [])
                self.assertEqual(self.problems(self.base), [])
                formulas += self.browser.evaluate("document.querySelectorAll('.katex').length")
                if path not in reports:
                    self.assertEqual(accessibility_faults(self.browser), [])
        self.assertGreater(formulas, 0)

    def test_the_dark_theme_and_a_running_figure_are_accessible(self):
        self.browser.emulate(DESKTOP, "dark")
        for page in ("index.html", "docs/playground.html", self.chapter,
                     "chapters/13-incremental-lp/index.html",
                     "source/src/hullbook/lp/incremental.hpp.html"):
            with self.subTest(page):
                self.open(self.base + page)
                self.browser.evaluate('document.querySelector(`[title="Step back"]`)?.click()')
                self.assertEqual(accessibility_faults(self.browser), [])

    def test_the_front_page_maps_every_chapter(self):
        self.browser.visit(self.base + "index.html")
        links = self.browser.evaluate("[...document.querySelectorAll('.map a')].map((a) => a.href)")
        self.assertEqual(links, [self.base + path.relative_to(self.copy).as_posix()
                                 for path in sorted(self.copy.glob("chapters/*/index.html"))])
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('.absent').length"), 0)

    def test_search_finds_a_word_from_a_server_and_from_disk(self):
        for base in (self.base, f"{self.copy.as_uri()}/"):
            with self.subTest(base):
                self.browser.visit(base + self.chapter)
                self.assertEqual(self.problems(base), [])
                form = self.browser.evaluate("document.querySelector('form[role=search]').action")
                self.browser.visit(f"{form}?q=orientation")
                self.browser.wait_for("document.body.innerText.includes('Search finished')")
                links = self.browser.evaluate(
                    "[...document.querySelectorAll('ul.search a')].map((link) => link.href)")
                self.assertIn(base + self.chapter, [link.partition("#")[0] for link in links])
                self.assertEqual(self.problems(base), [])

    def test_pictures_follow_the_theme(self):
        self.addCleanup(self.browser.evaluate, "localStorage.clear()")
        for system, other in (("light", "dark"), ("dark", "light")):
            self.browser.emulate(DESKTOP, system)
            self.browser.visit(self.base + self.chapter)
            for expected in (system, other):
                self.assertEqual(set(self.browser.evaluate(VISIBLE_PICTURES)), {f"for-{expected}"})
                self.browser.evaluate("document.querySelector('.theme-toggle').click()")
        self.browser.emulate(DESKTOP, "dark", "print")
        self.assertEqual(set(self.browser.evaluate(VISIBLE_PICTURES)), {"for-light"})

    def test_solutions_start_folded(self):
        self.browser.visit(self.base + self.chapter)
        states = "[...document.querySelectorAll('details.solution')].map((fold) => fold.open)"
        self.assertEqual(set(self.browser.evaluate(states)), {False})

    def test_the_copy_button_copies_the_listing(self):
        self.browser.visit(self.base + self.chapter)
        self.browser.wait_for("!!document.querySelector('.listing .copybtn')")
        copied, code = self.browser.evaluate("""(() => {
          let copied;
          document.addEventListener("copy", (event) => copied = event.target.value);
          document.querySelector(".listing .copybtn").click();
          return [copied, document.querySelector(".listing pre").textContent];
        })()""")
        self.assertEqual(copied.strip(), code.strip())
        self.assertTrue(self.browser.evaluate("!!document.querySelector('.listing pre a')"))


if __name__ == "__main__":
    unittest.main()
