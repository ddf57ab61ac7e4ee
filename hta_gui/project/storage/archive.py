"""A zip of JSON, text and NumPy arrays. It is read in memory, never unpacked, and holds no pickle."""

import io
import json
import math
from collections.abc import Mapping
from typing import Any
from zipfile import ZipFile

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray


class Archive:
    def __init__(self, zipped: ZipFile) -> None:
        self._zipped = zipped
        self._read: set[str] = set()

    def __contains__(self, name: str) -> bool:
        return name in self._zipped.namelist()

    def checksums(self) -> dict[str, int]:
        return {member.filename: member.CRC for member in self._zipped.infolist()}

    def verify(self, checksums: Mapping[str, int]) -> None:
        """Raises an error unless each of these members is as it was saved."""
        own = self.checksums()
        for name, checksum in checksums.items():
            if own.get(name) != checksum:
                raise ValueError(f"{name} has changed" if name in own else f"{name} is missing")

    def unread(self) -> list[str]:
        return [m.filename for m in self._zipped.infolist() if not (m.is_dir() or m.filename in self._read)]

    def put(self, name: str, data: bytes | str) -> None:
        self._zipped.writestr(name, data)

    def get(self, name: str) -> bytes:
        if name not in self:
            raise ValueError(f"{name} is missing")
        self._read.add(name)
        return self._zipped.read(name)

    def put_json(self, name: str, value: object) -> None:
        self.put(name, json.dumps(value))

    def get_json(self, name: str) -> Any:
        return json.loads(self.get(name))

    def put_array(self, name: str, array: NDArray[Any] | None) -> None:
        if array is not None:
            data = io.BytesIO()
            npy.write_array(data, np.ascontiguousarray(array), version=(1, 0), allow_pickle=False)
            self.put(name, data.getvalue())

    def get_array(self, name: str, kinds: str = "bif") -> Any:
        """`kinds` are NumPy's letters. The header's size is checked against the data."""
        data = io.BytesIO(self.get(name))
        npy.read_magic(data)
        shape, _, dtype = npy.read_array_header_1_0(data)
        if dtype.kind not in kinds:
            raise ValueError(f"{name} holds the wrong type")
        values = np.frombuffer(data.read(), dtype)
        if len(values) != math.prod(shape):
            raise ValueError(f"{name} is cut off")
        return values.reshape(shape).copy()
