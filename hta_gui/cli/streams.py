"""Standard output and error that never interrupt a command, so that its files are still written."""

import errno
import io
import sys
from typing import Any

_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)  # the second is Windows' word for it


class _Outlet(io.FileIO):
    """Drops what cannot be written, and remembers why."""

    failure: OSError | None = None

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            self.failure = error
            return len(data)


def prepare_streams() -> None:
    sys.stdout, sys.stderr = _prepared(sys.stdout, sys.__stdout__), _prepared(sys.stderr, sys.__stderr__)


def printing_failure() -> OSError | None:
    """Why some of the standard output was lost. A reader such as `head` may stop when it likes."""
    outlet = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    failure = outlet.failure if isinstance(outlet, _Outlet) else None
    return failure if failure and failure.errno not in _READER_HAS_LEFT else None


def _prepared(stream: Any, original: object) -> Any:
    if stream is None:  # closed before the program began
        return io.StringIO()
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="replace")  # a console's code page may lack a letter of a name
    if stream is not original or stream.isatty():
        return stream
    outlet = _Outlet(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(io.BufferedWriter(outlet), stream.encoding, "replace", line_buffering=True)
