"""Mends the folders' names that xlwings' DLL garbles, as it passes the environment on in the system's code page."""

import os
import sys
import tempfile

_TEMPORARY = ("TMP", "TEMP")


def mend_variables() -> None:
    """Call this before importing xlwings: pywin32 then makes a folder under TMP, and fails if it cannot."""
    named = (*_TEMPORARY, "USERPROFILE", "APPDATA", "LOCALAPPDATA")
    broken = [name for name in named if name in os.environ and not os.path.isdir(os.environ[name])]
    if sys.platform != "win32" or not broken:
        return
    true = _at_logon()
    os.environ.update({name: true[name] for name in broken if os.path.isdir(true.get(name, ""))})
    for name in _TEMPORARY:
        if not os.path.isdir(os.environ.get(name, "")):
            os.environ[name] = tempfile.gettempdir()


def _at_logon() -> dict[str, str]:
    """The variables that Windows gives this user, in Unicode."""
    import pywintypes  # first, for it finds the DLL that the others need
    import win32api
    import win32profile
    import win32security

    try:
        token = win32security.OpenProcessToken(win32api.GetCurrentProcess(), win32security.TOKEN_READ)
        return {name.upper(): value for name, value in win32profile.CreateEnvironmentBlock(token, False).items()}
    except pywintypes.error:
        return {}
