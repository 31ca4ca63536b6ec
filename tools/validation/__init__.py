"""Accuracy against measurements and reference equations, for docs/reference/accuracy.md."""
