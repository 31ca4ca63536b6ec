"""A composition given as text: entries in one cell, or the lines of a pasted table."""
