"""The sender and the receiver, and objects that threads share."""

import gc
import string
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor

import fontwire
from support import DEJAVU, NIMBUS, PackageTest

nimbus = fontwire.load(NIMBUS)


class Sessions(PackageTest):
    def test_a_receiver_measures_what_has_arrived(self):
        sender = fontwire.Sender(fontwire.load(NIMBUS), widths_only=True, modes=["left-to-right"])
        gc.collect()  # The sender alone keeps its font.
        receiver = fontwire.Receiver()
        with self.refused("not_found", "not_sent"):
            receiver.measure("AVA")
        for byte in sender.message_for(receiver.missing("AVA中")):
            receiver.feed(bytearray([byte]))
        receiver.finish()
        self.assertEqual((receiver.widths(["AVA"]), receiver.missing("AB中")), ([1.918], "B"))
        self.assertEqual(sender.message_for("VA"), b"")
        with self.refused("not_found", "not_sent", offset=1):
            receiver.measure("AB")
        with self.refused("not_found", "missing_glyph"):
            receiver.measure("中")
        self.assertEqual(fontwire.load(receiver.to_bytes()).measure("AVA").width, 1.918)

    def test_a_new_sender_goes_on_after_a_loss(self):
        sender, receiver = fontwire.Sender(nimbus), fontwire.Receiver()
        first, lost, late = map(sender.message_for, "AVo")
        receiver.feed(first + lost[:9])
        with self.refused("truncated", "cut_short"):
            receiver.finish()
        with self.refused("malformed", "out_of_turn"):
            receiver.feed(late)
        receiver.feed(fontwire.Sender(nimbus, statement=receiver.statement()).message_for("V"))
        self.assertEqual(receiver.measure("AVA").width, 1.918)
        with self.refused("malformed", "different_fonts"):
            fontwire.Sender(fontwire.load(DEJAVU), statement=receiver.statement())
        with self.refused("limit", "max_memory"):
            fontwire.Receiver(max_memory=100).feed(first)


class Threads(PackageTest):
    def test_a_long_call_lets_other_threads_run(self):
        data, words = DEJAVU.read_bytes(), ["AVATAR"] * 1_000_000
        # With this interval, a thread runs only when another one gives up the lock.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        for call in lambda: fontwire.load(data), lambda: nimbus.widths(words):
            results = []
            thread = threading.Thread(target=lambda: results.append(call()))
            thread.start()
            self.assertEqual(len(results), 0)
            thread.join()
            self.assertEqual(len(results), 1)

    def test_receivers_are_fed_while_each_is_the_fallback_of_the_other(self):
        receivers = [fontwire.Receiver(), fontwire.Receiver()]
        senders = [fontwire.Sender(nimbus), fontwire.Sender(nimbus)]
        for sender, receiver in zip(senders, receivers):
            receiver.feed(sender.message_for("AV"))

        def feed(side):
            for character in string.printable:
                receivers[side].feed(senders[side].message_for(character))

        def measure(side):
            other = [receivers[1 - side], receivers[side]]
            return {receivers[side].widths(["AVA"] * 200, fallback=other)[-1] for _ in range(300)}

        with ThreadPoolExecutor(4) as pool:
            widths, fed = pool.map(measure, (0, 1)), pool.map(feed, (0, 1))
            self.assertEqual((list(widths), list(fed)), ([{1.918}] * 2, [None] * 2))

    def test_python_may_exit_during_a_long_call(self):
        program = f"""
import fontwire, threading, time
font = fontwire.load({str(NIMBUS)!r})
def work():
    while True:
        font.widths(["AVA"] * 1000)
for _ in range(4):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.05)
"""
        for _ in range(5):
            self.assertEqual(subprocess.run([sys.executable, "-Bc", program]).returncode, 0)


if __name__ == "__main__":
    unittest.main()
