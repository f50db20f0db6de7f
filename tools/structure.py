"""Finds circles among the modules of a C source tree, and type names that it defines twice.

A module is x.c with x.h and x_private.h. Includes alone would miss files that call each other
through a header that they share, so the symbols of the objects are followed too.
"""

import argparse
import re
import subprocess
import sys
from collections import defaultdict, deque
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

# For each module, those that it depends on, each with one piece of evidence.
Graph = dict[str, dict[str, str]]

INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"', re.MULTILINE)
NOT_CODE = re.compile(
    r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|^\s*#(?:\\\n|[^\n])*""",
    re.DOTALL | re.MULTILINE,
)
TOKEN = re.compile(r"\w+|\S")
TAG_KINDS = ("struct", "union", "enum")


class Fault(NamedTuple):
    places: list[str]  # Modules or files, from the root of the tree.
    message: str


def module_of(path: str) -> str:
    return re.sub(r"(_private)?\.[cho]$", "", path)


def include_graph(sources: dict[str, str]) -> Graph:
    graph: Graph = defaultdict(dict)
    for path, text in sources.items():
        for name in INCLUDE.findall(text):
            beside = str(Path(path).parent / name)
            header = beside if beside in sources else name
            graph[module_of(path)].setdefault(module_of(header), f"{path} includes {header}")
    return graph


def symbol_graph(sources: dict[str, str], objects: Path) -> Graph:
    built = [path[:-1] + "o" for path in sources if path.endswith(".c")]
    listing = subprocess.run(
        ["nm", "-APg", *built], cwd=objects, check=False, stdout=subprocess.PIPE, text=True
    )
    if listing.returncode != 0:
        sys.exit(f"{objects} lacks some objects; build the game and the editor first")
    symbols = [line.replace(":", "").split()[:3] for line in listing.stdout.splitlines()]
    owners = {name: module_of(path) for path, name, kind in symbols if kind != "U"}
    graph: Graph = defaultdict(dict)
    for path, name, kind in symbols:
        if kind == "U" and name in owners:
            evidence = f"{module_of(path)}.c uses {name} of {owners[name]}.c"
            graph[module_of(path)].setdefault(owners[name], evidence)
    return graph


def routes_from(graph: Graph, start: str) -> dict[str, list[str]]:
    """The shortest chain of evidence to each module in reach. `start` is one only in a circle."""
    routes: dict[str, list[str]] = {}
    queue: deque[tuple[str, list[str]]] = deque([(start, [])])
    while queue:
        module, route = queue.popleft()
        for other, evidence in graph.get(module, {}).items():
            if other != module and other not in routes:
                routes[other] = [*route, evidence]
                queue.append((other, routes[other]))
    return routes


def circles(graph: Graph, kind: str) -> Iterator[Fault]:
    """One fault for each group of modules that all lead to each other."""
    routes = {module: routes_from(graph, module) for module in graph}
    groups = {
        tuple(sorted(other for other in reach if module in routes.get(other, {})))
        for module, reach in routes.items()
        if module in reach
    }
    for group in sorted(groups):
        shortest = min((routes[module][module] for module in group), key=len)
        heading = f"a circle of {kind} among {', '.join(group)}; the shortest way round:"
        yield Fault(list(group), "\n    ".join([heading, *shortest]))


def outer_tokens(tokens: list[str], start: int) -> Iterator[str]:
    """Those of one declaration, without what lies in its braces and square brackets."""
    depth = 0
    for token in tokens[start:]:
        if depth == 0 and token == ";":
            return
        depth += token in ("{", "[")
        if depth == 0:
            yield token
        depth -= token in ("}", "]")


def typedef_name(declaration: list[str]) -> str:
    if declaration[-1] != ")":
        return declaration[-1]
    # A function, or a pointer to one: the name comes before the list of parameters.
    depth = 0
    for index in reversed(range(len(declaration))):
        depth += (declaration[index] == ")") - (declaration[index] == "(")
        if depth == 0:
            break
    return next(token for token in reversed(declaration[:index]) if token != ")")


def types_defined(text: str) -> set[str]:
    """`typedef struct X X;` only declares a name, which the struct's body then defines."""
    tokens = TOKEN.findall(NOT_CODE.sub(" ", text))
    names = set()
    for index, token in enumerate(tokens):
        if token in TAG_KINDS and tokens[index + 2] == "{":
            names.add(tokens[index + 1])
        elif token == "typedef":
            declaration = list(outer_tokens(tokens, index + 1))
            name = typedef_name(declaration)
            if declaration[0] not in TAG_KINDS or declaration[1:] != [name, name]:
                names.add(name)
    return names


def doubled_types(sources: dict[str, str]) -> Iterator[Fault]:
    homes = defaultdict(list)
    for path, text in sources.items():
        for name in types_defined(text):
            homes[name].append(path)
    for name, paths in sorted(homes.items()):
        if len(paths) > 1:
            yield Fault(paths, f"the type {name} is defined in each of {', '.join(paths)}")


def lies_in(place: str, folders: list[str]) -> bool:
    return any(Path(place).is_relative_to(folder) for folder in folders)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", type=Path, help="the folder that includes are relative to")
    parser.add_argument("objects", type=Path, help="the folder of its objects, laid out alike")
    parser.add_argument("folders", nargs="*", help="report only faults that touch these")
    options = parser.parse_args()
    sources = {
        str(path.relative_to(options.tree)): path.read_text(encoding="utf-8")
        for path in sorted(options.tree.rglob("*.[ch]"))
    }
    faults = [
        fault
        for fault in (
            *circles(include_graph(sources), "includes"),
            *circles(symbol_graph(sources, options.objects), "calls"),
            *doubled_types(sources),
        )
        if any(lies_in(place, options.folders or ["."]) for place in fault.places)
    ]
    for fault in faults:
        print(fault.message)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
