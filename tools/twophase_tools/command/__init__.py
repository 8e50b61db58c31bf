"""The ``twophase`` command. Each module here is one subcommand, and imports what is slow only when run."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence

from twophase_tools.command import add, build, compare, digitize, fit, init, listing, predict, remove, run
from twophase_tools.refusals import is_refusal

COMMANDS = (build, run, init, listing, compare, fit, predict, digitize, add, remove)
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a legacy console cannot show every name or unit
            stream.reconfigure(errors="backslashreplace")
    args = _parser().parse_args(argv)
    # Being told to stop unwinds as Ctrl-C does, so that kernels and temporary files are cleared away.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:  # as in `twophase list | head`; Python would complain again on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (ValueError, OSError) as error:
        if not is_refusal(error):
            raise
        print(f"twophase {args.command}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(f"twophase {args.command}: interrupted", file=sys.stderr)
        return INTERRUPTED
    finally:
        signal.signal(signal.SIGTERM, previous)
    return status


class _Version(argparse.Action):
    """Looks the version up only when asked, to keep ``--help`` quick."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"twophase {version('twophase')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="twophase",
        description="Build a book on two-phase heat transfer, and try its correlations on your points.",
        epilog="`twophase COMMAND --help` describes a command.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version and exit")
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for command in COMMANDS:
        command.add_parser(subparsers)
    return parser
