"""What a maintainer runs, from the project's folder: `python -m tools --help`. None of it is installed."""
