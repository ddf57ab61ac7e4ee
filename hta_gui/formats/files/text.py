"""From a file to its text, whatever saved it."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from solvers import Message, Refusal

# UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# What Excel calls CSV, CSV (MS-DOS) and CSV (Macintosh) in western Europe and the Americas.
_WESTERN_ENCODINGS = ("cp1252", "cp850", "mac_roman")
_USUAL_SIGNS = frozenset("áàâãäåçéèêëíìîïñóòôõöøúùûüßÁÀÂÃÄÇÉÈÊËÍÑÓÔÕÖÚÜºª°²³€£–—’“”\xa0")
_SAMPLE_BYTES = 200_000
_SAMPLE_RUNS = 2_000
_STRAY_BYTES = "hta-stray-bytes"
_FENCE = re.compile(r"\s*```\w*(\n.*\n)```\s*", re.DOTALL)
_LOOKALIKES = {0xA0: " ", **dict.fromkeys(map(ord, "\0\u200b\u200e\u200f\u2060\xad\ufeff"))}
_LOOKALIKES |= {wide: chr(wide - 0xFEE0) for wide in range(0xFF0B, 0xFF1B)}  # full-width digits and signs


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_western)


def first_bytes(path: Path, count: int = 65_536) -> bytes:
    """The beginning of a file. A file that cannot be opened is refused."""
    if path.is_dir():
        raise Refusal(Message("not-a-file", "{file} is a folder. Choose a file in it.", file=str(path)))
    try:
        with path.open("rb") as file:
            return file.read(count)
    except FileNotFoundError:
        template = "The file {file} does not exist. Check its name and folder."
        raise Refusal(Message("missing-file", template, file=str(path))) from None
    except OSError as error:
        template = "{file} cannot be read: {reason}. Close any program that has it open, and try again."
        raise Refusal(Message("unreadable", template, file=str(path), reason=error.strerror)) from None


def empty_file(name: str) -> Refusal:
    return Refusal(Message("empty-file", "{file} is empty. Choose a file with data in it.", file=name))


def decoded(data: bytes, name: str, encoding: str | None, warnings: list[Message]) -> str:
    """The text, with `\\n` ending its lines. An encoding that had to be guessed is reported."""
    # One option serves all the files that are read together, so a file's own mark outranks it.
    marked = data.startswith(tuple(mark for mark, _ in _MARKS))
    chosen = encoding if encoding and not marked else encoding_of(data)
    try:
        text = data.decode(chosen, _STRAY_BYTES if chosen.startswith("utf-8") and not encoding else "strict")
    except (LookupError, ValueError):
        template = "{file} cannot be read as {encoding} text. Name its encoding with --encoding."
        raise Refusal(Message("bad-encoding", template, file=name, encoding=chosen)) from None
    if encoding is None and not chosen.startswith("utf"):
        warnings.append(guessed_encoding(name, chosen))
    return with_plain_lines(text)


def with_plain_lines(text: str) -> str:
    """Also without the fence that text copied from a chat has."""
    text = text.lstrip("\ufeff").rstrip("\0\x1a").replace("\r\r\n", "\n")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return fenced[1] if (fenced := _FENCE.fullmatch(text)) else text


def plain(cell: str) -> str:
    """One spelling for text that looks the same, without outer spaces."""
    if cell.isascii():
        return cell.strip().strip("\0")
    return unicodedata.normalize("NFC", cell.translate(_LOOKALIKES)).encode(errors="replace").decode().strip()


def guessed_encoding(name: str, encoding: str) -> Message:
    template = "{file} was read as {encoding}. If accents look wrong, name its encoding with --encoding."
    return Message("guessed-encoding", template, file=name, encoding=encoding)


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A file may be UTF-8 but for a few letters that were pasted in from elsewhere.
        sample = b" ".join(re.findall(rb"[\x80-\xff]+", data)[:_SAMPLE_BYTES]).decode("utf-8", "replace")
        if sum(sign in _USUAL_SIGNS for sign in sample) < sample.count("\ufffd"):
            return _legacy_encoding(data)
    return "utf-8"


def _legacy_encoding(data: bytes) -> str:
    """Statistics go wrong on a few accents, so they are asked only where whole words are not ASCII."""
    runs = re.findall(rb"[\x80-\xff]+", data)[:_SAMPLE_BYTES]
    signs = b"".join(runs)
    if len(signs) > 2.5 * len(runs):
        from charset_normalizer import from_bytes

        if likeliest := from_bytes(data[:_SAMPLE_BYTES]).best():
            return likeliest.encoding
    nearby = b" ".join(_runs_with_neighbours(data))
    best = max(_WESTERN_ENCODINGS, key=lambda encoding: _usualness(f" {nearby.decode(encoding, 'replace')} "))
    return "latin-1" if "\ufffd" in signs.decode(best, "replace") else best


def _runs_with_neighbours(data: bytes) -> Iterator[bytes]:
    for run in islice(re.finditer(rb"[\x80-\xff]+", data), _SAMPLE_RUNS):
        yield data[max(0, run.start() - 1) : run.end() + 1]


def _usualness(text: str) -> int:
    around = zip(text, text[1:], text[2:], strict=False)
    return sum(_fit(before, sign, after) for before, sign, after in around if sign in _USUAL_SIGNS)


def _fit(before: str, sign: str, after: str) -> int:
    """Accents stand in words, in the case of their neighbours. Dashes and signs stand outside."""
    if not sign.isalpha() or sign in "ºª":
        return 1 if before.isalpha() and after.isalpha() else 3
    if not (before.isalpha() or after.isalpha()):
        return 2 * (sign in "àéèÀÉ")
    among_capitals = before.isupper() and after.isupper()
    if sign.islower():
        return 1 if among_capitals else 3
    return 0 if before.islower() else 2 + among_capitals
