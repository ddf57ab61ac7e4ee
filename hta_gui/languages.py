"""Which language is spoken, and its catalogue from Qt Linguist. English needs neither Qt nor a file."""

import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from hta_gui.project.system.folders import resources, user_folder
from hta_gui.project.system.keeping import keep_json, recalled_json
from hta_gui.words import ENGLISH
from solvers.internal import Wording

LANGUAGES = {ENGLISH: "English", "pt_BR": "Português (Brasil)"}  # each in its own words
AS_THE_SYSTEM = ""
CONTEXT = "hta"


def chosen_language() -> str:
    """What the user picked in the window, which may be `AS_THE_SYSTEM`."""
    return _known(str(recalled_json(_choice_path()))) or AS_THE_SYSTEM


def choose_language(code: str) -> None:
    keep_json(_choice_path(), code)


def starting_language() -> str:
    return _known(os.environ.get("HTA_LANGUAGE", "")) or chosen_language() or system_language()


def system_language() -> str:
    """The first of the user's languages that we have."""
    return next(filter(None, map(_known, _system_names())), ENGLISH)


def wording_of(code: str, retouch: Callable[[str], str] = str) -> Wording:
    """`retouch` is applied to each text once it is translated."""
    if code == ENGLISH:
        return Wording(cache(retouch))
    from PySide6.QtCore import QLocale, QTranslator

    catalogue, locale = QTranslator(), QLocale(code)
    catalogue.load(str(catalogue_path(code)))

    @cache
    def translate(text: str) -> str:
        return retouch(catalogue.translate(CONTEXT, text) or text)

    return Wording(translate, locale.decimalPoint(), locale.groupSeparator())


def catalogue_path(code: str) -> Path:
    return resources() / "translations" / f"hta_{code}.qm"


def _choice_path() -> Path:
    return user_folder() / "language.json"


def _known(name: str) -> str | None:
    """Portugal's Portuguese is nearer to Brazil's than to English, so the country is ignored."""
    spoken = name.replace("-", "_").replace(".", "_").partition("_")[0].lower()
    return next((code for code in LANGUAGES if code.partition("_")[0] == spoken), None)


def _system_names() -> list[str]:
    if sys.platform != "linux":
        from PySide6.QtCore import QLocale

        return QLocale.system().uiLanguages()
    # Without Qt, so that the command line runs on a server that lacks its libraries.
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "C")
    return [] if locale in ("C", "POSIX") else [*os.environ.get("LANGUAGE", "").split(":"), locale]
