"""Sending the metrics of a font as a document comes to need them. Neither side knows of sockets."""

from typing import Unpack

from . import _native as native
from ._fonts import Font, Metrics
from ._options import Data, Limits, SenderOptions


class Sender:
    """Remembers what one receiver was sent.

    With the `statement` of a receiver, it goes on from what that holds. If that is another font,
    the Error has the code "different_fonts", and the other side must start a new Receiver.
    """

    def __init__(self, font: Font, **options: Unpack[SenderOptions]) -> None:
        if not isinstance(font, Font):
            raise TypeError(f"the font must be a Font, not {type(font).__name__}")
        self._native = native.Sender(font._native, options)

    def message_for(self, text: str) -> bytes:
        """What the receiver needs to measure `text`. It is empty if nothing is needed."""
        return self._native.message_for(text)


class Receiver(Metrics):
    """Holds what the messages have brought, and measures with it.

    Messages may be lost, repeated, reordered or cut short. A line that is called exact still equals
    the whole font's. A character that has not arrived is an Error with the code "not_sent".
    """

    _native: native.Receiver

    def __init__(self, **limits: Unpack[Limits]) -> None:
        self._native = native.Receiver(limits)

    def feed(self, data: Data) -> None:
        """Takes any number of bytes. A message that is refused changes nothing."""
        self._native.feed(data)

    def finish(self) -> None:
        """Says that a connection has ended. If that cut a message short, it is an Error."""
        self._native.finish()

    def missing(self, text: str) -> str:
        """The characters of `text` that the sender must be asked for."""
        return self._native.missing(text)

    def statement(self) -> bytes:
        """A short account of what has arrived, from which a new Sender can go on."""
        return self._native.statement()

    def to_bytes(self) -> bytes:
        """All that has arrived, as a subset in BER, for load() or for a new Receiver."""
        return self._native.to_bytes()
