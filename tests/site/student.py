"""Uses a site's editor as a student does, with real key presses, and a network that can fail."""

import json
import tempfile
import time
import unittest
from contextlib import ExitStack
from pathlib import Path

from browser import PATIENCE, Browser, QuietHandler, serve

CHAPTER, YOUR_WORK = "chapters/03-gift-wrapping/index.html", "docs/your-work.html"
CONTROL = 2
KEY_CODES = {"Enter": 13, "Tab": 9, "a": 65, "z": 90}


class Network(QuietHandler):
    """While it is `down`, every connection is dropped. That holds for a service worker too."""

    down = False
    asked = []

    def send_head(self):
        if Network.down:
            self.close_connection = True
            return None
        Network.asked.append(self.path)
        # This server dates files only to the second, and a test makes editions faster than that.
        del self.headers["If-Modified-Since"]
        return super().send_head()

    def end_headers(self):
        self.send_header("Cache-Control", "no-store")  # so only the site's own copy can answer
        super().end_headers()


class StudentTest(unittest.TestCase):
    """Serves `host`, in which a site belongs at `courses/hulls`."""

    @classmethod
    def setUpClass(cls):
        stack = ExitStack()
        cls.addClassCleanup(stack.close)
        cls.scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        cls.host = cls.scratch / "host"
        (cls.host / "courses").mkdir(parents=True)
        cls.origin = stack.enter_context(serve(cls.host, Network))
        cls.base = cls.origin + "courses/hulls/"
        cls.browser = Browser()
        stack.callback(cls.browser.close)

    def setUp(self):
        Network.down = False
        self.browser.turn_to(self.browser.tab)
        self.browser.emulate(1400)
        self.place = "body"

    def visit(self, page, base=None):
        self.browser.visit((base or self.base) + page)
        self.place = "body"
        if page == YOUR_WORK:
            self.place = ".overview"
            self.browser.wait_for("!!document.querySelector('.overview .offline')")

    def open(self, name="silhouette", page=CHAPTER, base=None):
        """Visits the page, unless that is None, and opens the exercise's editor."""
        if page:
            self.visit(page, base)
        self.place = f'.workbench[data-exercise="{name}"]'
        self.browser.evaluate(f"{self.find('.cm-editor')} || {self.find('.primary')}.click()")
        self.browser.wait_for(f"!!{self.find('.cm-editor')}")

    def find(self, selector):
        return f"document.querySelector({json.dumps(f'{self.place} {selector}')})"

    def text(self, selector=""):
        return self.browser.evaluate(f"{self.find(selector)}?.innerText ?? ''")

    def wait_for(self, words, selector=""):
        try:
            self.browser.wait_for(f"{self.find(selector)}?.innerText.includes({json.dumps(words)})")
        except TimeoutError:
            self.fail(f"{words!r} never came. The page says:\n{self.text()}")

    def code(self):
        return self.browser.evaluate(f"[...{self.find('.cm-content')}.querySelectorAll('.cm-line')]"
                                     ".map((line) => line.textContent).join('\\n')")

    def press(self, label):
        self.browser.evaluate(f"[...{self.find('')}.querySelectorAll('button, summary')]"
                              f".find((one) => one.textContent.startsWith({json.dumps(label)}))"
                              ".click()")

    def key(self, key, modifiers=0):
        for kind in ("rawKeyDown", "keyUp"):
            self.browser.call("Input.dispatchKeyEvent", type=kind, key=key, modifiers=modifiers,
                              windowsVirtualKeyCode=KEY_CODES[key])

    def type(self, text, selector=".cm-content"):
        """Replaces all that is there."""
        self.browser.evaluate(f"{self.find(selector)}.focus()")
        self.key("a", CONTROL)
        self.browser.call("Input.insertText", text=text)
        self.browser.evaluate("new Promise((done) => setTimeout(done, 50))")

    def check(self):
        """Presses Ctrl-Enter in the editor, and returns the verdict."""
        self.browser.evaluate(f"{self.find('.cm-content')}.focus()")
        self.key("Enter", CONTROL)
        self.browser.wait_for(f"!{self.find('.verdict[aria-busy]')}")
        return self.text(".verdict") or self.text(".messages")

    def download(self, label):
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        self.browser.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.press(label)
        deadline = time.monotonic() + PATIENCE
        while not (done := [path for path in folder.iterdir() if path.suffix in (".zip", ".cpp")]):
            self.assertLess(time.monotonic(), deadline, self.text())
            time.sleep(0.05)
        return done[0]

    def upload(self, path):
        self.browser.evaluate(f"{self.find('.messages')}.replaceChildren()")
        chooser = self.browser.call("Runtime.evaluate", expression=self.find("[type=file]"))
        self.browser.call("DOM.setFileInputFiles", files=[str(path)],
                          objectId=chooser["result"]["objectId"])
        self.browser.wait_for(f"!!{self.find('.messages .notice')}")
        return self.text(".messages")
