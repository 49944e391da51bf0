"""The command line's grammar. Each option's name is a parameter of its function in `commands`."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

from calcs.report.options import DETAILS, FORMATS
from calcs.version import __version__

_LANGUAGES = ("es", "en")
_STATUSES = (
    "Exit status: 0 everything passes; 1 a check fails or is not verified; 2 the input is refused; "
    "3 the output could not be written; 4 a fault in the program."
)


def parser() -> ArgumentParser:
    root = ArgumentParser(
        prog="anejo",
        description="The calculation annex of a Spanish building project, from a YAML file.",
        epilog=_STATUSES,
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"anejo {__version__}")
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, does: str, *, project: bool = True) -> ArgumentParser:
        added = commands.add_parser(name, help=does, description=does, allow_abbrev=False)
        if project:
            added.add_argument("path", type=Path, metavar="PROJECT", help="the project file")
        return added

    init = command("init", "Write a starter project and its editor schema.", project=False)
    init.add_argument("folder", type=Path, nargs="?", default=Path(), metavar="DIR", help="default: here")

    check = command("check", "Calculate, and print the summary. Writes nothing.")
    check.add_argument("--json", dest="as_json", action="store_true", help="print the results file")

    build = command("build", "Write the documents.")
    build.add_argument(
        "-o", "--output", type=Path, metavar="DIR", help="default: build/<the project file's stem>"
    )
    build.add_argument(
        "--formats", type=_formats, default=FORMATS, metavar="LIST", help=f"default: {','.join(FORMATS)}"
    )
    _add_document_options(build)

    serve = command("serve", "Show the site on this computer, rebuilt on each save.")
    serve.add_argument("--port", type=_port, help="default: 8000, or any free port if that is taken")
    _add_document_options(serve)

    size = command("size", "Write a copy of the project with every `auto` replaced by the value chosen.")
    size.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="the copy")
    size.add_argument("--force", action="store_true", help="replace FILE if it exists")

    audit = command("audit", "List formulas against their clauses.", project=False)
    audit.add_argument("path", type=Path, nargs="?", metavar="PROJECT", help="only those that it uses")
    audit.add_argument("--json", dest="as_json", action="store_true", help="print JSON")
    _add_language(audit)

    command("schema", "Print the project file's JSON Schema.", project=False)
    return root


def _add_language(command: ArgumentParser) -> None:
    command.add_argument(
        "--lang", dest="language", type=str.lower, choices=_LANGUAGES, help="default: the project's"
    )


def _add_document_options(command: ArgumentParser) -> None:
    _add_language(command)
    command.add_argument(
        "--detail",
        type=str.lower,
        choices=DETAILS,
        default="types",
        help="derive no check, each check once for each type (the default), or every element",
    )


def _formats(text: str) -> tuple[str, ...]:
    names = text.lower().replace(",", " ").split()
    if not names or set(names) - set(FORMATS):
        raise ArgumentTypeError(f"{text!r} is not a list of formats. Choose from {','.join(FORMATS)}")
    return tuple(names)


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) < 2**16):
        raise ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)
