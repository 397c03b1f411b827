"""The two ways in which a run ends without a result."""


class InputError(Exception):
    """Bad input. The message is one sentence with the cause and the cure."""


class Cancelled(Exception):
    """The user cancelled the run."""
