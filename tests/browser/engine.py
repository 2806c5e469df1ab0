"""Drives the browser's engine under Node.js."""

import json
import os
import subprocess
from pathlib import Path

from course.base.errors import CourseError
from course.project.kit.build import SOURCE, build_kit, node_program

ROOT = Path(__file__).resolve().parents[2]
KIT = ROOT / "build/kit"


class Refused(CourseError):
    pass


def kit_for(exercises, folder=KIT):
    """HULLBOOK_KIT names a finished kit, to be used as it is."""
    if given := os.environ.get("HULLBOOK_KIT"):
        return Path(given)
    return build_kit(ROOT, exercises, folder).parent


class Engine:
    """`ask` calls a method of Session, in src/web/grading/session.ts."""

    def __init__(self, kit):
        program = node_program(ROOT, ROOT / SOURCE / "node/serve.ts")
        self.process = subprocess.Popen(["node", program, kit], stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, encoding="utf-8")
        self.seconds = 0.0  # of the processor, over all requests
        self.peak = 0.0

    def ask(self, method, *parameters):
        print(json.dumps([method, *parameters]), file=self.process.stdin, flush=True)
        reply = json.loads(self.process.stdout.readline() or '{"error": "Node.js has ended"}')
        if "error" in reply:
            raise (Refused if reply.get("kind") == "refused" else CourseError)(reply["error"])
        self.seconds += reply["seconds"]
        self.peak = reply["peak"]
        return reply.get("result")

    def close(self):
        self.process.kill()
        self.process.communicate()
