"""The path that `core.cells` had in version 0.1, for scripts that import it."""
