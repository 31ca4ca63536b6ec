"""The files that are written from the list of functions in xl_gasvisc/udfs.py."""
