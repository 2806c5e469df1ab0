"""Drives headless Chromium over its DevTools pipe, and serves a folder to it on loopback."""

import functools
import http.server
import json
import os
import select
import shutil
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager, suppress

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe",
         # A page that asks for anything outside fails here, without touching the network.
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
PATIENCE = 180  # seconds: only a guard against a hang, on a machine that other tests keep busy


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        """Requests are observed in the browser instead."""

    def handle(self):
        with suppress(ConnectionError):  # a test may leave a page in the middle of a download
            super().handle()


@contextmanager
def serve(folder, kind=QuietHandler):
    """Yields the address of a server for the folder."""
    handler = functools.partial(kind, directory=folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


class Browser:
    """One tab at a time. `events` holds what it has reported since the last visit began."""

    def __init__(self):
        names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
        program = next(filter(None, map(shutil.which, names)), None)
        if program is None:
            raise RuntimeError("these tests need chromium on PATH, or its path in CHROMIUM")
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        flags = [*FLAGS, f"--user-data-dir={self._profile.name}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium refuses to start as root otherwise
        # Chromium reads commands from descriptor 3, and answers on 4.
        self._process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", program, *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self._unread, self._sent, self._session, self.events = b"", 0, {}, []
        self.tab = self.open_tab()

    def open_tab(self):
        """Turns to a further tab, and returns it for `turn_to`."""
        self._session = {}
        tab = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **tab)
        for domain in ("Page", "Runtime", "Network", "Log"):
            self.call(f"{domain}.enable")
        return self._session

    def turn_to(self, tab):
        self._session = tab
        self.call("Page.bringToFront")

    def close(self):
        self._process.stdin.close()  # which makes Chromium quit
        try:
            self._process.wait(PATIENCE)
        finally:
            self._process.kill()
            self._process.stdout.close()
            self._profile.cleanup()

    def call(self, method, **params):
        self._sent += 1
        request = {"id": self._sent, "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        self._process.stdin.flush()
        while (message := self._receive()).get("id") != self._sent:
            self.events.append(message)
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def emulate(self, width, scheme="light", media="screen"):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=900,
                  deviceScaleFactor=1, mobile=False)
        self.call("Emulation.setEmulatedMedia", media=media,
                  features=[{"name": "prefers-color-scheme", "value": scheme}])

    def visit(self, url=None):
        """With no address, reloads the page."""
        self.events = []
        self.call("Page.navigate" if url else "Page.reload", **({"url": url} if url else {}))
        while not self._reports("Page.loadEventFired"):
            self.events.append(self._receive())
        self.evaluate("document.fonts.ready.then(() => true)")

    def evaluate(self, script):
        answer = self.call("Runtime.evaluate", expression=script, returnByValue=True,
                           awaitPromise=True, userGesture=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(f"{script}: {answer['result']}")
        return answer["result"].get("value")

    def wait_for(self, script):
        deadline = time.monotonic() + PATIENCE
        while not (value := self.evaluate(script)):
            if time.monotonic() > deadline:
                raise TimeoutError(f"never true: {script}")
            time.sleep(0.05)
        return value

    def problems(self, base):
        """Errors, failed requests, and requests for anything that is not under `base`."""
        urls = [r["request"]["url"] for r in self._reports("Network.requestWillBeSent")]
        return [
            *(f"outside request: {url}" for url in urls if not url.startswith((base, "data:"))),
            *(f"failed request: {r['errorText']}" for r in self._reports("Network.loadingFailed")
              if not r.get("canceled")),
            *(f"exception: {r}" for r in self._reports("Runtime.exceptionThrown")),
            *(f"console: {r['args']}" for r in self._reports("Runtime.consoleAPICalled")
              if r["type"] == "error"),
            *(f"log: {r['entry']}" for r in self._reports("Log.entryAdded")
              if r["entry"]["level"] == "error"),
        ]

    def _reports(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def _receive(self):
        while b"\0" not in self._unread:
            if not select.select([self._process.stdout], [], [], PATIENCE)[0]:
                raise TimeoutError("Chromium does not answer")
            if not (chunk := os.read(self._process.stdout.fileno(), 1 << 20)):
                raise RuntimeError("Chromium has quit")
            self._unread += chunk
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)
