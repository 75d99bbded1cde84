"""Wrong arguments and bad bytes give an exception, and no call leaks."""

import contextlib
import random
import resource
import unittest
from pathlib import Path

import fontwire
from fontwire import _options
from support import DATA, NIMBUS, PackageTest

font = fontwire.load(NIMBUS).subset("AV ", widths_only=True)
ber = font.to_bytes()


def resident_bytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize()


class Misuse(PackageTest):
    def test_a_likely_mistake_is_told_what_to_give(self):
        self.assertRaisesRegex(TypeError, "12pt", font.measure, "A", size=12)
        self.assertRaisesRegex(TypeError, "a dict", fontwire.match, font.description, [font])

    def test_an_argument_of_the_wrong_type_is_a_type_error(self):
        receiver, sender = fontwire.Receiver(), fontwire.Sender(font)
        texts = (
            font.measure,
            font.subset,
            font.line_spacing,
            font.to_bytes,
            receiver.missing,
            sender.message_for,
        )
        others = (
            fontwire.load,
            fontwire.check,
            font.widths,
            font.save,
            receiver.feed,
            fontwire.Sender,
        )
        for call in *texts, *others, lambda each: fontwire.match(each, [font]):
            for value in None, 7, [7], object():
                self.assertRaises(TypeError, call, value)
        for call in *texts, font.widths:
            self.assertRaises(TypeError, call, b"AV")
        # Each of these would otherwise be taken letter by letter.
        self.assertRaises(TypeError, font.widths, "AV")
        self.assertRaises(TypeError, fontwire.match, font, "fonts")
        self.assertRaises(TypeError, fontwire.match, font, [font], alike=["Arial", "Helvetica"])

    def test_every_declared_option_is_read_and_no_other(self):
        for call, declared in (
            (lambda **given: font.measure("A", **given), _options.MeasureOptions),
            (lambda **given: font.widths(["A"], **given), _options.MeasureOptions),
            (lambda **given: fontwire.load(ber, **given), _options.ReadOptions),
            (lambda **given: fontwire.Sender(font, **given), _options.SenderOptions),
            (fontwire.Receiver, _options.Limits),
            (font.subset, _options.SubsetOptions),
            (font.to_bytes, _options.WriteOptions),
        ):
            self.assertRaisesRegex(TypeError, "no option 'colour'", call, colour=1)
            for name in declared.__annotations__:
                self.assertRaisesRegex(TypeError, f"{name} must be", call, **{name: object()})

    def test_a_value_out_of_range_is_refused(self):
        for options in (
            {"face": -1},
            {"face": 2**32},
            {"max_memory": 2**64},
            {"cell": (1, 2, 3)},
        ):
            self.assertRaises(ValueError, fontwire.load, ber, **options)
        self.assertRaises(ValueError, fontwire.load, f"{NIMBUS}\0.txt")
        for length in float("nan"), float("inf"), 1j:
            with self.refused("usage"):
                font.measure("A V", fit=length)

    def test_a_lone_surrogate_is_refused_with_its_place(self):
        for call in (
            font.measure,
            font.subset,
            fontwire.Receiver().missing,
            fontwire.Sender(font).message_for,
            lambda text: font.widths(["A", text]),
            lambda text: font.measure("A", mode=text),
        ):
            with self.assertRaises(UnicodeEncodeError) as caught:
                call("AV\ud83d")
            self.assertEqual(caught.exception.start, 2)

    def test_an_object_that_was_never_set_up_is_refused(self):
        for empty in fontwire.Font.__new__(fontwire.Font), fontwire.Metrics():
            self.assertRaises(AttributeError, empty.measure, "A")
            self.assertRaises(TypeError, font.measure, "A", fallback=[empty])

    def test_damaged_bytes_give_an_error_or_an_answer(self):
        chance = random.Random(32)
        sources = ber, fontwire.Sender(font).message_for("AV"), (DATA / "small.afm").read_bytes()
        outcomes = set()
        for _ in range(3000):
            data = bytearray(chance.choice(sources))
            data[chance.randrange(len(data))] = chance.randrange(256)
            with contextlib.suppress(fontwire.Error):
                fontwire.Receiver().feed(data)
            try:
                found = fontwire.load(data)
                repr(found), found.description, found.modes, found.line_spacing(), found.check()
                outcomes.add(type(found.measure("AV").width))
            except fontwire.Error as error:
                outcomes.add(error.kind)
        self.assertLessEqual({float, "malformed", "not_found"}, outcomes)

    def test_memory_stays_flat_over_100_000_rounds(self):
        message = fontwire.Sender(font, widths_only=True).message_for("AV")

        def rounds(count):
            for i in range(count):
                loaded, receiver = fontwire.load(ber), fontwire.Receiver()
                receiver.feed(message)
                loaded.measure(f"AV{i}é", skip_missing=True, fallback=[receiver])
                receiver.widths([f"A{i}é"], skip_missing=True), loaded.description
                self.assertRaises(fontwire.Error, fontwire.load, ber[:-1])
                self.assertRaises(TypeError, loaded.widths, ["A", i])

        rounds(2000)
        before = resident_bytes()
        rounds(100_000)
        self.assertLess(resident_bytes() - before, 1 << 20)


if __name__ == "__main__":
    unittest.main()
