"""What the Windows installer runs on the user's PC: installing, upgrading, uninstalling and the Start-menu entries.

install/windows builds the download. The folder that it unpacks, with its own Python and our packages, is a "bundle".
Each installation goes into a new numbered folder beside the last, which is removed only once the new one works.
"""
