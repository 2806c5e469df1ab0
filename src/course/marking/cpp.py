"""As much reading of C++ as the messages and the replay need."""

import re

_NOT_CODE = re.compile(r"""//(?:\\\n|[^\n])* | /\*.*?\*/ | R"([^\s(]*)\(.*?\)\1"
                         | "(?:\\.|[^"\\\n])*" | (?<!\w)'(?:\\.|[^'\\\n])*'
                         | ^[ \t]*\#(?:\\\n|[^\n])*""", re.DOTALL | re.MULTILINE | re.VERBOSE)


def code_only(source: str) -> str:
    """The source with blanks for comments and directives, and `"` for all of each literal."""
    return _NOT_CODE.sub(
        lambda m: re.sub(r"[^\n]", " " if m[0].lstrip()[0] in "/#" else '"', m[0]), source)


def brackets(code: str) -> dict[int, int]:
    """For the position of each bracket that has a partner, that of the partner."""
    partners: dict[int, int] = {}
    stack = []
    for bracket in re.finditer(r"[][(){}]", code):
        if bracket[0] in "([{":
            stack.append(bracket.start())
        elif stack:
            partners[bracket.start()] = opening = stack.pop()
            partners[opening] = bracket.start()
    return partners


def line_at(code: str, position: int) -> int:
    return code.count("\n", 0, position) + 1


def declared_functions(header: str) -> list[str]:
    """The functions and methods that a task.hpp declares and does not define."""
    return re.findall(r"[\w>&*]\s+(?<!return )(\w+)\s*\([^(){};]*\)\s*(?:const\s*)?;",
                      code_only(header))


def documentation(header: str, function: str) -> tuple[list[str], str]:
    """The names of a function's parameters, and the first sentence of the comment above it."""
    found = re.search(rf"((?:^[ \t]*///.*\n)*)^[^/\n(]*\s{re.escape(function)}\(([^()]*)\)",
                      header, re.MULTILINE)
    if not found:
        return [], ""
    comment = " ".join(found[1].replace("///", " ").replace("`", "").split())
    return (re.findall(r"(\w+)\s*(?:,|$)", re.sub(r"<.*?>", " ", found[2]).strip()),
            re.split(r"(?<=\.) (?=[A-Z])", comment)[0])


def member_names(header: str, name: str) -> list[str]:
    """The data members of a struct, or the values of an enum, if the header plainly lists them."""
    code = code_only(header)
    found = re.search(rf"\b(struct|enum(?:\s+class)?)\s+{re.escape(name)}\b[^{{;]*\{{", code)
    if not found:
        return []
    body = code[found.end():brackets(code).get(found.end() - 1, found.end())]
    if found[1] != "struct":
        return [] if "=" in body else re.findall(r"\w+", body)
    members = (re.sub(r"=.*|\{.*|\[.*", "", text, flags=re.DOTALL) for text in body.split(";"))
    return [word for text in members if "(" not in text
            for word in re.findall(r"(\w+)\s*(?:,|$)", re.sub(r"<.*>", " ", text).strip())]
