"""A zip of JSON, text and NumPy arrays. It is read in memory, never unpacked, and holds no pickle."""

import io
import json
import math
from typing import Any
from zipfile import ZipFile

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray


class Archive:
    def __init__(self, zipped: ZipFile) -> None:
        self._zipped = zipped

    def __contains__(self, name: str) -> bool:
        return name in self._zipped.namelist()

    def put(self, name: str, data: bytes | str) -> None:
        self._zipped.writestr(name, data)

    def get(self, name: str) -> bytes:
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

    def get_array(self, name: str) -> Any:
        """None where there is none. The header's size is checked against the data before it is believed."""
        if name not in self:
            return None
        data = io.BytesIO(self.get(name))
        npy.read_magic(data)
        shape, _, dtype = npy.read_array_header_1_0(data)
        if dtype.kind not in "bif":
            raise ValueError(f"{name} does not hold numbers")
        values = np.frombuffer(data.read(), dtype)
        if len(values) != math.prod(shape):
            raise ValueError(f"{name} is cut off")
        return values.reshape(shape).copy()
