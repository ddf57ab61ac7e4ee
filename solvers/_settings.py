"""Settings that describe themselves. Forms, `--set` and `hta methods` are all built from these."""

import dataclasses
import difflib
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Self, TypeVar, cast

from solvers._messages import Message, Refusal

_Value = TypeVar("_Value")
_SWITCH = {"on": True, "true": True, "yes": True, "1": True}
_SWITCH |= {"off": False, "false": False, "no": False, "0": False}
AUTOMATIC = "auto"


class IntRange(NamedTuple):
    """A range of integers with both ends included, written `LOW-HIGH`."""

    low: int
    high: int

    def __str__(self) -> str:
        return f"{self.low}-{self.high}"

    @classmethod
    def parse(cls, text: str) -> Self:
        match = re.fullmatch(r"(\d+)(?:\s*[-–]\s*(\d+))?", text)
        if match is None or int(match[1]) > int(match[2] or match[1]):
            raise ValueError(text)
        return cls(int(match[1]), int(match[2] or match[1]))


@dataclass(frozen=True)
class Setting:
    """One field of a `Settings` class. A default of None stands for a value that follows the problem."""

    name: str
    label: str
    help: str
    default: Any
    type: Any  # bool, int, float, str, or a class with `parse` and `__str__`
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()  # as typed; a form may translate those that are a `Phrase`
    is_limit: bool = False  # None then stands for no limit

    def parse(self, text: str) -> Any:
        text = text.strip()
        if self.default is None and text.lower() in ("", AUTOMATIC):
            return None
        try:
            value = self._parser()(text)
        except (ValueError, KeyError):
            raise self._refusal(text) from None
        self.verify(value)
        return value

    def text(self, value: Any) -> str:
        if isinstance(value, bool):
            return "on" if value else "off"
        return AUTOMATIC if value is None else str(value)

    def verify(self, value: Any) -> None:
        if value is None and self.default is None:
            return
        numbers = value if isinstance(value, IntRange) else [value] if self.type in (int, float) else []
        if (
            not isinstance(value, int | float if self.type is float else self.type)
            or (self.choices and value not in self.choices)
            or not all(abs(number) < math.inf and self.low <= number <= self.high for number in numbers)
        ):
            raise self._refusal(self.text(value))

    @property
    def accepts(self) -> Message:
        """What may be given, in words."""
        if self.choices:
            return Message("one-of", "one of {choices}", choices=tuple(map(str, self.choices)))  # as typed
        if self.type is bool:
            return Message("switch", "on or off")
        limits = {"low": self.low, "high": self.high}
        if self.type is int:
            return Message("whole-number", "a whole number from {low} to {high}", **limits)
        if self.type is float:
            return Message("number", "a number from {low} to {high}", **limits)
        if self.type is IntRange:
            return Message("span", "LOW-HIGH, rising whole numbers from {low} to {high}", **limits)
        return Message("text", "text")

    def _parser(self) -> Callable[[str], Any]:
        if self.choices:
            return lambda text: {choice.lower(): str(choice) for choice in self.choices}[text.lower()]
        if self.type is bool:
            return lambda text: _SWITCH[text.lower()]
        return cast(Callable[[str], Any], getattr(self.type, "parse", self.type))

    def _refusal(self, text: str) -> Refusal:
        template = "The setting {name} cannot be “{text}”. Give {accepts}."
        return Refusal(Message("bad-setting", template, name=self.name, text=text, accepts=self.accepts))


def setting(
    default: _Value,
    label: str,
    help: str,
    *,
    low: float = 0,
    high: float = 10**9,
    choices: tuple[str, ...] = (),
    of: type | None = None,
    is_limit: bool = False,
) -> _Value:
    """Declare a field of a `Settings` class. `of` gives the type where the default is None."""
    about = Setting("", label, help, default, of or type(default), low, high, choices, is_limit)
    return dataclasses.field(default=default, metadata={"setting": about})


@dataclass(frozen=True)
class Settings:
    """Base of the frozen dataclasses whose fields are made with `setting`."""

    def __post_init__(self) -> None:
        for about in self.described():
            about.verify(getattr(self, about.name))

    @classmethod
    def described(cls) -> list[Setting]:
        return [
            dataclasses.replace(field.metadata["setting"], name=field.name)
            for field in dataclasses.fields(cls)
            if "setting" in field.metadata
        ]

    def changed(self, changes: Mapping[str, Any]) -> Self:
        """A copy with other values, given as such or as text."""
        known = {about.name: about for about in self.described()}
        values = {}
        for given_name, value in changes.items():
            name = given_name.strip().replace("-", "_")
            if name not in known:
                raise _unknown_setting(given_name, list(known))
            values[name] = known[name].parse(value) if isinstance(value, str) else value
        return dataclasses.replace(self, **values)

    def texts(self) -> dict[str, str]:
        """Every value as the text that `changed` reads back."""
        return {about.name: about.text(getattr(self, about.name)) for about in self.described()}


def _unknown_setting(name: str, known: list[str]) -> Refusal:
    if not known:
        return Refusal(
            Message("unknown-setting", "This method has no settings. Leave {name} out.", name=name)
        )
    likeliest_first = difflib.get_close_matches(name, known, n=len(known), cutoff=0)
    template = "There is no setting “{name}” here. There are: {known}."
    return Refusal(Message("unknown-setting", template, name=name, known=likeliest_first))
