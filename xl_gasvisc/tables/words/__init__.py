"""What one piece of text means: a heading, a label, an amount or a property. Every stage may ask.

The words themselves are data, in headings.toml. Those of the components' names are in names*.csv, which `names` reads.
"""
