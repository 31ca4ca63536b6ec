"""Speed and memory, for docs/reference/performance.md."""
