"""The two ways in which a run ends without a result."""

from .messages import Message


class InputError(Exception):
    """Bad input. Its `message`, from a template and values, is one sentence with the cause and the cure."""

    def __init__(self, text: str, /, **values: object) -> None:
        self.message = Message(text, **values)
        super().__init__(self.message)


class Cancelled(Exception):
    """The user cancelled the run."""
