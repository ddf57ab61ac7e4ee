"""The network of an extract, kept in memory and on disk so that the file is read once."""

import dataclasses
import hashlib
import io
from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

from hta_gui.formats.data.progress import OnProgress, part_of
from hta_gui.geo.chunks import OnShare
from hta_gui.geo.roads.network import Network
from hta_gui.project.storage.archive import Archive
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep
from solvers import Message, Refusal

_VERSION = 1  # raise it when the rules or the network's arrays change
_MOST_ON_DISK = 5
_FIELDS = [field.name for field in dataclasses.fields(Network)]
_in_memory: dict[str, Network] = {}


def edition_of(path: Path) -> str:
    if not path.is_file():
        template = "The road extract {file} is not there. Choose it again, or travel by straight lines."
        raise Refusal(Message("no-extract", template, file=str(path)))
    status = path.stat()
    identity = repr((_VERSION, path, status.st_size, status.st_mtime_ns))
    return hashlib.sha256(identity.encode()).hexdigest()[:20]


def network_in(path: Path, on_progress: OnProgress) -> Network:
    edition = edition_of(path)
    if (network := _in_memory.get(edition)) is None:
        stored = user_folder() / "roads" / f"{edition}.zip"
        if (network := _recalled(stored)) is None:
            message = Message("reading", "Reading {file}", file=path.name)
            network = _read(path, part_of(on_progress, message, 0, 1))
            _keep(stored, network)
        _in_memory.clear()
        _in_memory[edition] = network
    return network


def _read(path: Path, on_share: OnShare) -> Network:
    from hta_gui.geo.roads.extract import read_network  # only a new extract needs osmium

    try:
        return read_network(path, on_share)
    except OSError as error:
        template = "{file} cannot be opened: {cause}. Check its name and folder."
        raise Refusal(Message("cannot-read", template, file=str(path), cause=error.strerror)) from error
    except MemoryError:
        template = "There is not enough memory for the roads of {file}. Cut out your region, or use OSRM."
        raise Refusal(Message("out-of-memory", template, file=path.name)) from None


def _recalled(stored: Path) -> Network | None:
    try:
        with ZipFile(stored) as zipped:
            arrays = {name: Archive(zipped).get_array(name) for name in _FIELDS}
    except Exception:  # missing, or damaged in any of zipfile's ways: the extract is read again
        return None
    return None if any(array is None for array in arrays.values()) else Network(**arrays)


def _keep(stored: Path, network: Network) -> None:
    data = io.BytesIO()
    with ZipFile(data, "w") as zipped:
        for name in _FIELDS:
            Archive(zipped).put_array(name, getattr(network, name))
    keep(stored, data.getvalue())
    with suppress(OSError):  # another window may be tidying up too
        oldest_first = sorted(stored.parent.glob("*.zip"), key=lambda path: path.stat().st_mtime)
        for old in oldest_first[:-_MOST_ON_DISK]:
            old.unlink()
