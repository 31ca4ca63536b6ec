"""Fluids, measurements and independent programs that the tools and the tests compare against."""
