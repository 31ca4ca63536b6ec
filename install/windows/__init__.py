"""Builds the Windows download that holds its own Python. What it does on the PC is in xl_gasvisc/windows_installer."""
