"""Finds the student's own line in what GCC or Clang says, and gives advice on it."""

import re
from dataclasses import dataclass

from course.base.catalog import Exercise
from course.marking import cpp

_ERROR = re.compile(r"^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$", re.MULTILINE)
_ANSWER = re.compile(r"^(?:In file included from |[ ]+from )?(\S.*?\.cpp):(\d+)[:,](.*)$",
                     re.MULTILINE)
_HANDLE = r"\bHandle\b"
_READ_ONLY = (r"discards qualifiers|drops 'const'|read-only|no viable overloaded '='|const value"
              r"|not marked const|no matching (member )?function for call to '(swap|push_back)"
              r"|has type 'const |const-qualified")


@dataclass(frozen=True)
class Error:
    """`line` is the student's own, or 0. `context` is all that the compiler said of this error."""

    message: str
    line: int
    in_library: bool
    context: str


def errors(output: str, limit: int = 20) -> list[Error]:
    """GCC tells before an error how the answer led to it, and Clang tells afterwards."""
    output = output.replace("\u2018", "'").replace("\u2019", "'")
    found = list(_ERROR.finditer(output))[:limit]
    listed, line = [], 0
    for i, error in enumerate(found):
        before = output[found[i - 1].end() if i else 0:error.start()]
        after = output[error.start():found[i + 1].start() if found[i + 1:] else len(output)]
        after = re.split(r"^.*: In (?:instantiation|function|member|lambda)", after, flags=re.M)[0]
        own = error[1].endswith(".cpp")
        heading = re.split(r": In (?=instantiation|substitution)", before)[-1]
        required = [int(m[2]) for m in _ANSWER.finditer(heading) if "required" in m[3]]
        requested = [int(m[2]) for m in _ANSWER.finditer(after) if "note:" in m[3]]
        line = int(error[2]) if own else next(iter(required + requested), line)
        listed.append(Error(error[3], line, not own, heading * bool(required) + after))
    return listed


def advice(exercise: Exercise, output: str, source: str = "") -> str:
    """On the first error, if it is a common one, or one that the course's own set-up causes."""
    if missing := re.search(r"undefined.*?exercise::(\w+)\(", output, re.IGNORECASE | re.DOTALL):
        return (f"The tests cannot find {missing[1]}. It must be in namespace exercise, "
                "with exactly the parameters that task.hpp declares.")
    if re.search(r"hullbook/(?!kernel/)\S+'?:? (No such file|file not found)", output):
        return "An answer may include the headers in hullbook/kernel/, but not the algorithms."
    if re.search(r"cannot (find|open) .*(lib|-l)(asan|ubsan|clang_rt)", output):
        return ("That is not your fault: the compiler's sanitizers are not installed. Their "
                "packages are libasan and libubsan on Fedora, and libclang-rt-dev for Clang on "
                "Debian and Ubuntu.")
    found = errors(output)
    return advice_on(exercise, [e for e in found if e.line == found[0].line], source or output)


def advice_on(exercise: Exercise, found: list[Error], source: str) -> str:
    """`found` has the errors of one line."""
    if not found:
        return ""
    # Sorting a const list of handles with no comparison is two mistakes on one line.
    read_only = any(map(_is_read_only, found))
    return " ".join(filter(None, [
        "That is const, as your function's input is, so it cannot be sorted or changed. Work on a "
        "copy: `auto sorted = points;`." * read_only,
        _on_handles(exercise, found[0], source, read_only)]))


def without_false_warnings(output: str, source: str) -> str:
    """A student's main() is compiled under another name, and so seems to lack its `return`."""
    code = cpp.code_only(source)
    main = re.search(r"\bmain\s*\([^{;]*\{", code)
    if main and (end := cpp.brackets(code).get(main.end() - 1)):
        pieces = re.split(r"^(?=\S.*:\d+: (?:warning|error)|\S.*: (?:In |At global)|In file inc)",
                          output, flags=re.MULTILINE)
        for i, piece in enumerate(pieces):
            warning = re.match(r".*\.cpp:(\d+):\d+: warning: .*\[-Wreturn-type\]", piece)
            if warning and int(warning[1]) == cpp.line_at(code, end):
                pieces[i] = ""
                alone = not re.match(r".*:\d+: (warning|error)", "".join(pieces[i + 1:i + 2]))
                if i and alone and re.match(r".*: In function .*main", pieces[i - 1]):
                    pieces[i - 1] = ""
        output = "".join(pieces)
    if re.fullmatch(r"\d+ warnings? generated\.\s*", output):
        return ""
    return output.replace("students_own_main", "main")


def _is_read_only(error: Error) -> bool:
    if re.search(r"__(sort|stable_sort|nth_element|reverse|unique|partition|rotate)_fn",
                 error.message):
        return bool(re.search(r"(\) \(|_Range = )const (std::)?(vector|array)<", error.context))
    return bool(re.search(_READ_ONLY, error.message)
                and (error.in_library or re.search(r"'const (std::)?vector<", error.context)))


def _operator(error: Error) -> str:
    """GCC names the operator that is missing, and Clang points at it."""
    if named := re.match(r"no match for 'operator([^']+)'", error.message):
        return named[1]
    lines = error.context[error.context.find(error.message):].split("\n")
    if error.message.startswith("invalid operands") and len(lines) > 2 and "^" in lines[2]:
        pointed = re.match(r"[-+*/<>=!]*", lines[1][lines[2].index("^"):])
        return pointed[0] if pointed else ""
    return ""


def _on_handles(exercise: Exercise, error: Error, source: str, read_only: bool) -> str:
    message, operator = error.message, _operator(error)
    handles = re.search(_HANDLE, error.context if error.in_library or operator or "call" in message
                        else message)
    if operator == "<<" and (handles or re.search(r"\bPoint[23]\b", message)):
        return (f"Printing a point with << works under ./course try {exercise.name}, and only "
                "there. For a check, remove the print" + ", or print p.index()." * bool(handles)
                + "." * (not handles))
    if not handles:
        return ""
    less, same = "kernel.less_xy(p, q)", "kernel.same(p, q)"
    if "SpaceOracle" in source:
        less, same = "kernel.compare_xyz(p, q) < 0", "kernel.compare_xyz(p, q) == 0"
    elif "Adversary" in source:
        less, same = "adversary.less(p, q)", "p.index() == q.index()"
    ranges = re.search(r"__(\w+)_fn\b", message)
    algorithm = ranges[1] if ranges else ""
    if re.search(r"no member named '[xyz]'", message) or operator in ("+", "-", "*"):
        return ("A Handle hides its coordinates, so it has no .x or .y, and no arithmetic. Use the "
                f"tests that exercise.hpp and task.hpp list, such as {less}. To see a point while "
                f"debugging, print it with << under ./course try {exercise.name}.")
    if re.search(r"\bhash<|unordered_(set|map)", message):
        return "A Handle has no hash. Use p.index() as the key, or as the index into a vector."
    if operator in ("==", "!=") or re.match("find|unique|count|remove|equal|adjacent", algorithm):
        return (f"Handles have no ==. {same} says whether two points coincide, and "
                "p.index() == q.index() whether they are one handle. std::find, std::count and "
                "std::unique need ==: use find_if or count_if, and give unique a lambda.")
    if operator in ("<", ">", "<=", ">=", "<=>") or (algorithm and not read_only):
        if re.search(r"_Rb_tree|__tree|\b(set|map)<", error.context):
            return ("A std::set or std::map needs an order, and Handles have no <. Use p.index() "
                    f"as the key, or give it a comparison that returns {less}.")
        return (f"Handles have no <. Compare two points with {less}, and give std::sort, std::min "
                f"and the like a comparison: [&](Handle p, Handle q) {{ return {less}; }}.")
    if re.search(rf"{_HANDLE}.* to 'const (hullbook::)?Point2|Point2&' from .*{_HANDLE}",
                 error.context):
        return "That function takes plain points. For handles, write kernel.orientation(p, q, r)."
    if operator == "[]" or "operator[]" in message:
        return "A Handle is not a number. To index a vector by it, use p.index()."
    return ""
