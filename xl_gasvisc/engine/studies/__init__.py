"""A measured expansion and depletion: reading their tables, comparing a fluid with them, and fitting it."""
