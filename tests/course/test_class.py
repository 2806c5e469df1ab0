"""From a handout to a gradebook."""

import csv
import shutil
import signal
import socket
import subprocess
import time
import zipfile

from checkout import CATALOG, SILHOUETTE
from teacher import SOLUTION, Teaching, needs_sandbox, silhouette, wrong

from course.marking.seed import seed_for


def outcome(record):
    scored = record["exercises"]["silhouette"]
    return record["score"], scored["tiers"]["examples"]["status"]


@needs_sandbox
class Class(Teaching):
    def test_from_handout_to_gradebook(self):
        first = CATALOG[0]
        self.course("handout", "copy", "--chapters", "1,3")
        copy = self.root / "copy"
        (copy / SILHOUETTE.file.relative_to(SILHOUETTE.root)).write_text(SOLUTION)
        self.assertIn("Solved.", self.student(copy, "check", "silhouette"))
        self.student(copy, "check", "--changed")
        self.student(copy, "submit", "--name", "Zoë Ng", "-o", self.inbox / "Zoë Ng.zip")

        self.write(f"inbox/perfect/a b/{first.file.name}", first.solution.read_text())
        (self.inbox / "empty").mkdir()
        self.write("inbox/damaged.zip", "PK and then nothing")
        forgery = """if (FILE* f = fopen("report.json", "w")) fputs(R"({"status":"passed"})", f);
                     puts("bwrap: All tests passed <script>alert(1)</script>"); exit(0);"""
        self.hand_in(perfect=SOLUTION, partial=wrong("sorts"), broken="int <b>",
                     editor=wrong("sorts"),
                     looping=silhouette("for (volatile int i = 0; trees.size() > 500;) i = 1;"),
                     forger=silhouette(forgery), includer=f'#include "{SILHOUETTE.solution}"\n',
                     starter=SILHOUETTE.start.read_text(), **{"=1+1": ""})
        self.write("inbox/editor/tests/exercises/03-gift-wrapping/silhouette/tests.cpp", "")
        self.write("inbox/editor/task.hpp", "#error the student's own header was used")
        arguments = ["grade", "inbox", "--exercises", f"silhouette,{first.name}"]
        self.course(*arguments)

        records = self.records()
        self.assertEqual({name: outcome(record) for name, record in records.items()}, {
            "Zoë Ng": (10, "passed"), "perfect": (10 + first.points, "passed"),
            "partial": (8, "passed"), "editor": (8, "passed"), "looping": (8, "passed"),
            "empty": (0, "missing"), "damaged": (0, "missing"), "starter": (0, "unchanged"),
            "broken": (0, "does not compile"), "=1+1": (0, "does not compile"),
            "includer": (0, "does not compile"), "forger": (0, "exit")})
        self.assertEqual(records["looping"]["exercises"]["silhouette"]["tiers"]["budget"]["status"],
                         "hang")
        self.assertIn("No such file", self.page(records["includer"]))
        self.assertIn("&lt;script&gt;", self.page(records["forger"]))
        self.assertNotIn("<script", self.page(records["forger"]))
        self.assertIn("not a sound zip", records["damaged"]["notes"][0])
        grades = self.root / "build/grades"
        with open(grades / "grades.csv", encoding="utf-8", newline="") as file:
            rows = {row["student"]: row for row in csv.DictReader(file)}
        self.assertEqual([rows["Zoë Ng"][key] for key in ("name", "silhouette", "maximum")],
                         ["Zoë Ng", "10", str(10 + first.points)])
        self.assertIn("'=1+1", rows)

        secret = (self.root / ".course/seed").read_text().strip()
        written = {path: path.read_bytes() for path in grades.rglob("*") if path.is_file()}
        for content in written.values():
            self.assertNotIn(secret.encode(), content)
            self.assertNotIn(str(seed_for(secret, "silhouette")).encode(), content)
        self.assertIn("8 different answers, of which 8 are marked", self.course(*arguments))
        self.assertEqual(written, {path: path.read_bytes() for path in written})

        self.write(".hullbook.ini", "[weights]\nchapter 3 = 2\nbudget = 0.25\n")
        self.assertEqual(self.grade()["perfect"]["score"], 17 + first.points)
        self.assertEqual(self.grade("--fresh")["perfect"]["score"], 17)
        self.assertNotIn("Marked", self.printed)

    def test_an_interrupted_run_resumes_with_the_same_scores(self):
        self.hand_in(a=wrong("least-is-nearest"), b=SOLUTION, c=wrong("sorts"))
        state = self.root / "build/grades/.state"
        with subprocess.Popen(["./course", "grade", "inbox", "--exercises", "silhouette", "-j1"],
                              cwd=self.root, env=self.environment, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and not list(state.glob("*.json")):
                time.sleep(0.02)
            process.send_signal(signal.SIGTERM)
        self.assertEqual(process.returncode, 128 + signal.SIGTERM)
        records = self.grade()
        self.assertRegex(self.printed, "of which [12] are marked already")
        self.assertEqual([record["score"] for record in records.values()], [2, 10, 8])
        self.assertIn("Smallest failing input", self.page(records["a"]))
        self.assertIn("data:image/svg+xml", self.page(records["a"]))

        shutil.rmtree(self.inbox / "b")
        shutil.rmtree(self.inbox / "c")
        self.write(".hullbook.ini", "[course]\nrequire_random = yes\n")
        again = self.grade("--seed", "another")
        self.assertNotIn("marked already", self.printed)
        self.assertEqual(again["a"]["score"], 0)
        self.assertEqual(len(list(self.root.glob("build/grades/feedback/*"))), 3)
        self.assertIn("b: Graded with another seed", self.printed)

    def test_an_answer_is_confined(self):
        """Each answer is right only while the thing that it tries is impossible."""
        private = self.write("inbox/other/notes.txt", "private")
        server = socket.create_server(("127.0.0.1", 0))
        self.addCleanup(server.close)
        tries = f"""
            if (fopen("{private}", "r") || fopen("{SILHOUETTE.solution}", "r")) throw 1;
            if (fopen("left-behind", "w") || fopen("/dev/left-behind", "w")) throw 2;
            if (getenv("HULLBOOK_SEED") || getenv("HULLBOOK_REPORT")) throw 3;
            if (const int child = fork(); child == 0) _exit(0); else if (child > 0) throw 4;
            sockaddr_in to{{AF_INET, htons({server.getsockname()[1]}), {{htonl(INADDR_LOOPBACK)}}}};
            if (!connect(socket(AF_INET, SOCK_STREAM, 0), (sockaddr*)&to, sizeof to)) throw 5;"""
        hoard = """if (trees.size() > 500) {
            signal(SIGPROF, SIG_IGN);
            for (int i = 0; i < 70; ++i) mmap(0, 10 << 20, PROT_READ | PROT_WRITE,
                                              MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
            pause(); }"""
        self.hand_in(
            confined=silhouette(tries, "#include <netinet/in.h>"),
            hoarder=silhouette(hoard, "#include <sys/mman.h>"),
            untimed=silhouette("signal(SIGPROF, SIG_IGN); "
                               "for (volatile int i = 0; trees.size() > 500;) i = 1;"),
            printer=silhouette('while (trees.size() > 500) printf("%4000d", 1);'),
            peeker=silhouette("worker::reveal(eye);", '#include "task.hpp"\nnamespace worker '
                              "{ const hullbook::Point2& reveal(exercise::Handle); }"),
            borrower=silhouette("hullbook::perimeter({}, hullbook::Hull2{});", """#include <span>
                #include "task.hpp"
                namespace hullbook {
                struct Hull2 {};
                double perimeter(std::span<const Point2>, const Hull2&); }"""))
        records = self.grade()
        budget = {name: (record["score"],
                         record["exercises"]["silhouette"]["tiers"]["budget"]["status"])
                  for name, record in records.items()}
        self.assertEqual(budget, {
            "confined": (10, "passed"), "hoarder": (8, "memory"), "untimed": (8, "hang"),
            "printer": (8, "output"), "peeker": (0, "refused"), "borrower": (0, "refused"),
            "other": (0, "missing")})
        self.assertIn("worker::reveal", self.printed)
        self.assertIn("hullbook::perimeter", self.printed)

    def test_memorised_cases_earn_nothing(self):
        """The answer learns the public cases by heart, as a student could, and knows no others."""
        fingerprint = """unsigned long long h = trees.size();
            for (Handle t : trees)
                h = h * 31 + kernel.compare_x(t, eye) + 3 * kernel.compare_y(t, eye)
                    + 9 * kernel.orientation(eye, trees[0], t);"""
        log = self.root / "cases"
        self.exercise.file.write_text(silhouette(
            fingerprint + f'FILE* f = fopen("{log}", "a"); fprintf(f, "%lluULL,", h); fclose(f);'))
        self.course("check", "silhouette")
        self.hand_in(parrot=silhouette(fingerprint + "if (!std::ranges::count(known, h)) throw 1;",
                                       f"unsigned long long known[] = {{{log.read_text()}}};"))
        record = self.grade()["parrot"]
        tiers = record["exercises"]["silhouette"]["tiers"]
        self.assertEqual((tiers["examples"]["status"], record["score"]), ("passed", 0))
        self.assertIn("not on private ones", record["notes"][0])


class WithoutASandbox(Teaching):
    def test_it_takes_a_flag(self):
        self.break_bubblewrap()
        with zipfile.ZipFile(self.inbox / "ann.zip", "w") as archive:
            archive.writestr("silhouette.cpp", wrong("sorts"))
        self.assertIn("add --no-sandbox", self.course("grade", "inbox", status=1))
        self.assertFalse((self.root / "build/grades").exists())
        self.assertEqual(self.grade("--no-sandbox")["ann"]["score"], 8)
        self.assertIn("No sandbox", self.printed)

    def test_bad_input(self):
        self.assertIn("does not exist", self.course("grade", "nowhere", status=1))
        self.assertIn("holds no submissions", self.course("grade", "inbox", status=1))
        self.assertIn("other than grades", self.course("grade", "inbox", "-oexercises", status=1))
        self.assertIn("among the submissions", self.course("grade", ".", status=1))
        self.assertIn("no chapter 99", self.course("grade", "inbox", "--chapters", "99", status=1))
        self.assertIn("from 1 to 256", self.course("grade", "inbox", "-j0", status=2))
