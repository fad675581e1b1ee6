"""Errors meant for users: each is one sentence with the cause and the cure."""


class TextsepError(Exception):
    """Anything that a user can put right."""


class ParameterError(TextsepError, ValueError):
    """A value is missing, out of range or of the wrong kind."""


class InputError(TextsepError):
    """An input cannot be read, or does not fit the job."""


class OutputError(TextsepError):
    """An output cannot be written."""


class DependencyError(TextsepError):
    """A package or program is not installed."""


class Cancelled(Exception):
    """The user stopped the job; no output was changed."""
