"""The editor, and the work that it stores."""

import json
import unittest

from audit import accessibility_faults
from served import DESKTOP, PHONE
from stand_in import EXERCISES, KEY, START, StandInTest
from student import CHAPTER, CONTROL, YOUR_WORK, Network

MARKUP = '<img src=x onerror="marked = 1">'
FILL_STORAGE = """for (let size = 1 << 22, n = 0; size; ) {
  try { localStorage.setItem(n++, "x".repeat(size)); } catch { size >>= 1; } }"""


class Editor(StandInTest):
    def test_reading_costs_a_few_kilobytes(self):
        Network.asked.clear()
        self.visit(CHAPTER)
        self.assertRegex(self.text("#ex-silhouette"),
                         r"budget 2\.\s+Open the editor\s+In a terminal")
        self.assertIsNone(self.browser.evaluate(self.find(".coded:not(:has(.primary))")))
        scripts = [self.host / path[1:] for path in Network.asked
                   if "/_static/" not in path and not path.endswith((".html", ".css"))]
        self.assertEqual([path.name.split(".")[0] for path in scripts], ["reader"])
        self.assertLess(scripts[0].stat().st_size, 5000)

    def test_a_page_from_disk_says_what_to_do(self):
        self.browser.visit((self.site / CHAPTER).as_uri())
        self.assertIn("./course read", self.text(".workbench"))

    def test_the_keyboard_checks_stops_and_leaves(self):
        self.open()
        self.type("hang")
        self.key("Enter", CONTROL)
        self.wait_for("Testing: examples", ".job")
        self.press("Stop")
        self.wait_for("Stopped.", ".messages")
        self.type("right")
        for letter in " // ?":
            self.browser.call("Input.dispatchKeyEvent", type="keyDown", key=letter, text=letter)
        self.wait_for("right // ?", ".cm-content")
        self.check()
        self.assertIn("Solved: 10 of 10", self.text("> .visually-hidden[role=status]"))
        self.key("Tab")
        self.assertEqual(self.browser.evaluate("document.activeElement.textContent"), "Check")
        self.assertEqual(self.code(), "right // ?")

    def test_results_are_accessible_fit_and_stay_text(self):
        self.open()
        self.type(MARKUP)
        self.press("Reset")
        self.type(MARKUP)
        self.assertEqual(self.check().count(MARKUP), 3)
        for page in (None, YOUR_WORK, "index.html"):
            if page:
                self.visit(page)
            self.browser.evaluate(
                "document.querySelectorAll('.workbench details').forEach((d) => d.open = true)")
            for width, scheme in ((PHONE, "light"), (DESKTOP, "dark")):
                with self.subTest(page=page, scheme=scheme):
                    self.browser.emulate(width, scheme)
                    self.assertEqual(accessibility_faults(self.browser), [])
                    self.assertLessEqual(self.browser.evaluate("document.body.scrollWidth"), width)
            self.assertEqual(self.browser.evaluate(
                "[window.marked, document.querySelector('article :is(img[src=x], svg script)')]"),
                [None, None])

    def test_a_score_belongs_to_its_text_and_shows_on_the_map(self):
        self.open()
        self.type("right")
        self.check()
        self.open()
        self.assertEqual((self.code(), self.text(".state")), ("right", "✓ Solved, 10/10 · Saved"))
        for text, marks in (("other", "0 of %d solved, 1 begun"),
                            ("right", "1 of %d solved, 0 begun")):
            self.open()
            self.type(text)
            self.visit("index.html")
            self.assertEqual(self.browser.evaluate(f"{self.find('.marks')}.title"),
                             marks % len(EXERCISES))

    def test_reset_and_restore_keep_what_they_replace(self):
        self.open()
        self.type("first")
        self.press("Reset")
        self.assertEqual((self.code(), self.backups()), (START, ["first"]))
        self.type("second")
        self.press("Restore")
        self.assertEqual((self.code(), self.backups()), ("first", ["second", "first"]))

    def test_a_loaded_zip_keeps_backups_and_its_names_stay_text(self):
        self.open()
        self.type("mine")
        (given := self.scratch / "given.zip").write_text(json.dumps({
            "student": MARKUP, "answers": {"silhouette": "loaded\r\n", MARKUP: "odd"},
            "files": {MARKUP: "odd.cpp"}}))
        self.visit(YOUR_WORK)
        self.assertIn(f"signed by {MARKUP}. What you had for silhouette", self.upload(given))
        self.assertIn(f"Not in this edition\n{MARKUP}", self.text("table"))
        self.assertEqual((json.loads(self.stored())["text"], self.backups()),
                         ("loaded\n", ["mine"]))
        self.press("Restore")
        self.open()
        self.assertEqual((self.code(), self.backups()), ("mine", ["loaded\n", "mine"]))

    def test_a_second_tab_follows_the_first(self):
        self.open()
        self.second_tab()
        self.open()
        self.type("newer")
        self.browser.turn_to(self.browser.tab)
        self.wait_for("newer", ".cm-content")
        self.assertEqual(self.backups(), [])

    def test_a_tab_that_was_not_told_does_not_overwrite_newer_text(self):
        self.open()
        self.type("old")
        # A tab hears nothing of what it stores itself.
        newer = json.dumps({**json.loads(self.stored()), "text": "newer"})
        self.browser.evaluate(f"localStorage.setItem('{KEY}', {json.dumps(newer)})")
        self.type("stale")
        self.assertEqual((self.stored(), self.code(), self.backups()), (newer, "newer", ["stale"]))
        self.assertIn("Another tab", self.text(".warnings"))

    def test_a_changed_starting_file_or_a_removed_exercise_loses_nothing(self):
        self.open("skyline")
        self.type(f"{START}\n")
        self.open(page=None)
        self.type("mine")
        self.publish(start="// another start")
        self.open("skyline")
        self.assertEqual((self.code(), self.text(".warnings")), ("// another start", ""))
        self.open(page=None)
        self.assertEqual(self.code(), "mine")
        self.assertIn("starting file has changed", self.text(".warnings"))
        self.press("Dismiss")
        self.open()
        self.assertEqual((self.code(), self.text(".warnings")), ("mine", ""))
        self.publish(without="silhouette")
        self.visit(YOUR_WORK)
        self.assertIn("Not in this edition\nsilhouette", self.text("table"))
        self.assertEqual(self.download(".cpp").read_text(), "mine")

    def test_unreadable_data_is_left_alone_and_told(self):
        for raw, words in (("{", "damaged"), ("null", "damaged"), ('{"version":1}', "damaged"),
                           ('{"version":2,"text":"x"}', "newer edition")):
            with self.subTest(raw):
                self.visit(YOUR_WORK)
                self.browser.evaluate(f"localStorage.setItem('{KEY}', '{raw}')")
                self.visit(YOUR_WORK)
                self.assertIn(words, self.text(".warnings"))
                self.open()
                self.type("mine")
                self.assertIn(words, self.text(".warnings"))
                self.assertEqual((self.stored(), self.text(".state")), (raw, "Not saved"))
                self.press("Move that data")
                self.assertEqual((json.loads(self.stored())["text"], self.backups()[0]),
                                 ("mine", raw))

    def test_full_storage_is_told_and_nothing_is_replaced_without_a_backup(self):
        self.open()
        self.type("mine")
        self.browser.evaluate(FILL_STORAGE)
        self.type("mine, and much more of it")
        self.assertIn("storage is full", self.text(".warnings"))
        self.press("Reset")
        self.assertIn("Nothing was changed", self.text(".messages"))
        self.assertEqual(self.download("Download silhouette.cpp").read_text(), self.code())
        self.browser.evaluate("localStorage.removeItem(0)")
        self.type("mine, with room for all of it")
        self.assertEqual((self.text(".warnings"), json.loads(self.stored())["text"]),
                         ("", self.code()))

    def test_without_storage_an_answer_is_still_checked_and_handed_in(self):
        self.before_each_page("""for (const name of ["localStorage", "sessionStorage"]) {
          Object.defineProperty(window, name, {
            get() { throw new DOMException("", "SecurityError"); } });
        } addEventListener("beforeunload", (event) => event.stopImmediatePropagation());""")
        self.visit(YOUR_WORK)
        self.assertIn("No work can be saved", self.text(".warnings"))
        self.open()
        self.assertIn("does not let the site store", self.text(".warnings"))
        self.type("right")
        self.assertIn("Solved", self.check())
        self.assertEqual(json.loads(self.download("Download submission.zip").read_text()),
                         {"silhouette": "right"})


if __name__ == "__main__":
    unittest.main()
