"""What the numbers alone show: totals, subtotals, and one list that is another converted. Every stage may ask."""
