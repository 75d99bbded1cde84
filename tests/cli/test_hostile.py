"""The command under large and deep input, tight memory, a full disk and a closed pipe."""

import os
import pty
import resource
import signal
import struct
import subprocess
import time
import unittest

from fontTools.ttLib.tables.DefaultTable import DefaultTable
from outline_support import small_font
from support import DATA, FONTWIRE, NIMBUS, CommandTest

GLYPHS = 1_000_000


def tlv(tag, *contents):
    body = b"".join(contents)
    return bytes([tag, len(body)]) + body


def glyph(number):
    name = tlv(
        0xA0,
        b"\x80\x01\x01",
        tlv(0xA1, tlv(0xA2, tlv(0x30, tlv(0xA0, tlv(0x1A, b"g%07d" % number))))),
    )
    edges = [tlv(0xA0 + i, b"\x80\x02\x01\x2c") for i in range(4)]
    return tlv(0x30, name, tlv(0xA1, edges[2], edges[3], tlv(0xA4, *edges)))


def limited(kind, amount):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (amount, amount))}


def words(*numbers):
    return struct.pack(f">{len(numbers)}H", *numbers)


def table_of_repeated_rules(tag, glyphs, rules):
    """Each contextual rule takes two bytes, covers all the glyphs, and changes only the first."""
    change = words(1, 6, 1) if tag == "GSUB" else words(1, 8, 4, 9)
    called = words(1, 0, 1, 8) + change + words(1, 1, 1)
    by_classes = words(2, 10, 20, 1, 24) + words(2, 1, 1, glyphs - 1, 0) + words(2, 0)
    rule_set = words(rules, *[2 + 2 * rules] * rules) + words(1, 1, 0, 1)
    contextual = words(5 if tag == "GSUB" else 7, 0, 1, 8) + by_classes + rule_set
    scripts = words(1) + b"DFLT" + words(8, 4, 0, 0, 0xFFFF, 1, 0)
    features = words(1) + b"calt" + words(8, 0, 1, 0)
    table = DefaultTable(tag)
    table.data = words(1, 0, 10, 10 + len(scripts), 10 + len(scripts) + len(features))
    table.data += scripts + features + words(2, 6 + len(called), 6) + called + contextual
    return table


class RepeatedRules(CommandTest):
    def test_rules_that_share_their_glyphs_count_against_the_limits(self):
        font = small_font(more={0x4E00 + i: f"g{i}" for i in range(9_000)}).font
        for tag in "GSUB", "GPOS":
            font[tag] = table_of_repeated_rules(tag, 9_000, 32_000)
            font.save(self.tmp / f"{tag}.ttf")
            del font[tag]
        refused = self.fontwire(
            "info", "GSUB.ttf", "--max-memory=32M", code=1, **limited(resource.RLIMIT_AS, 500 << 20)
        )
        self.assertIn("max_memory", refused.err)
        self.assertIn("may change the width", self.fontwire("measure", "GPOS.ttf", "B").err)


class Hostile(CommandTest):
    def many_glyphs(self):
        stream = self.fontwire("convert", DATA / "small.afm", "-", "--to", "stream").stdout
        at = stream.index(b"\xbf\x23\x80\xa0\x80") + 5
        head, tail = glyph(0).split(b"0000000")
        return (
            stream[:at]
            + b"".join(b"%s%07d%s" % (head, n, tail) for n in range(GLYPHS))
            + stream[at:]
        )

    def peak_memory(self, data, *arguments):
        command = ["/usr/bin/time", "-f", "%M", FONTWIRE, *arguments]
        done = subprocess.run(command, input=data, capture_output=True, check=True)
        return done.stdout, int(done.stderr.split()[-1]) * 1024

    def test_a_million_glyphs_stream_through_a_pipe_in_32_mb(self):
        data = self.many_glyphs()
        _, checking = self.peak_memory(data, "check", "--syntax-only", "-")
        output, converting = self.peak_memory(data, "convert", "-", "-", "--to", "stream")
        print(f"resident bytes: {checking} to check, {converting} to convert {len(data)} bytes")
        self.assertLess(max(checking, converting), 32e6)
        # A relay learns a mode's other properties after its glyphs, and so writes them later.
        self.assertTrue(data[data.index(glyph(0)) :][: GLYPHS * len(glyph(0))] in output)
        relayed, sent = (self.fontwire("convert", "-", "-", stdin=b).stdout for b in (output, data))
        self.assertTrue(relayed == sent, "the relay changed the font")
        self.assertRegex(
            self.fontwire("info", "-", stdin=output).out, rf"\n  glyphs +{GLYPHS + 7}\n"
        )
        self.assertIn(
            "max_memory", self.fontwire("check", "-", "--max-memory", "10M", stdin=data, code=1).err
        )
        done = self.fontwire(
            "dump", "-", stdin=data, code=1, **limited(resource.RLIMIT_AS, 400 << 20)
        )
        self.assertIn("out of memory", done.err)

    def test_json_is_not_indexed_beyond_max_memory(self):
        text = b'{"Font-Resource":' + b"," * 20_000_000
        self.write("commas.json", text)
        command = ["/usr/bin/time", "-f", "%M", FONTWIRE, "info", self.tmp / "commas.json"]
        done = subprocess.run([*command, "--max-memory", "1M"], capture_output=True)
        self.assertEqual(done.returncode, 1)
        self.assertLess(int(done.stderr.split()[-1]) * 1024, 4 * len(text))

    def test_deep_and_overlong_input_is_refused_under_an_address_space_cap(self):
        def lists(depth):
            return bytes.fromhex(
                "3080A580" + "3080A0023000A180A3803180" * depth + "0000" * (4 * depth + 2)
            )

        string = "3080A280A780A480"
        cap = limited(resource.RLIMIT_AS, 1 << 30)
        for command in (["check", "--syntax-only", "-"], ["convert", "-", "out.der"]):
            self.fontwire(*command, "--type", "reference", stdin=lists(30), **cap)
            for data, words in (
                (lists(200_000), "max_depth"),
                (bytes.fromhex(string + "3A80" + "2480" * 200_000), "max_depth"),
                (bytes.fromhex(string + "1A8480000000"), "max_element"),
                (bytes.fromhex("308480000000"), "input ends"),
            ):
                done = self.fontwire(*command, "--type", "reference", stdin=data, code=1, **cap)
                self.assertRegex(
                    done.err, rf"\Afontwire: standard input: byte \d{{1,3}}: .*{words}.*\n\Z"
                )

    def test_a_failure_leaves_an_existing_file_untouched(self):
        self.fontwire("convert", NIMBUS, "font.ber")
        cut = self.write("cut.ber", (self.tmp / "font.ber").read_bytes()[:-1])
        target = self.write("out.ber", "precious")
        for form in ("ber", "stream", "xml"):
            full = limited(resource.RLIMIT_FSIZE, 100_000)
            self.assertIn(
                "out.ber: cannot write",
                self.fontwire("convert", "font.ber", "out.ber", "--to", form, code=2, **full).err,
            )
            self.fontwire("convert", cut, target, "--to", form, code=1)
            self.assertIn(
                "No space left",
                self.fontwire("convert", "font.ber", "/dev/full", "--to", form, code=2).err,
            )
        self.assertEqual(target.read_text(), "precious")
        self.assertEqual(len(list(self.tmp.iterdir())), 3)

    def test_a_closed_pipe_ends_quietly(self):
        for arguments in (["dump", NIMBUS], ["info", NIMBUS], ["convert", NIMBUS, "-"], ["--help"]):
            reader, writer = os.pipe()
            os.close(reader)
            done = subprocess.run(
                [FONTWIRE, *arguments], stdout=writer, stderr=subprocess.PIPE, text=True
            )
            os.close(writer)
            self.assertEqual(done.returncode, 2)
            self.assertNotIn("cannot write", done.stderr)

    def test_slow_input_shows_progress_on_a_terminal_and_an_interrupt_cleans_up(self):
        data = self.fontwire("convert", NIMBUS, "-").stdout
        terminal, errors = pty.openpty()
        self.addCleanup(os.close, terminal)
        command = [FONTWIRE, "convert", "-", "out.ber", "--to", "stream"]
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, stderr=errors, cwd=self.tmp, bufsize=0
        ) as process:
            os.close(errors)
            process.stdin.write(data[:140_000])  # More than a pipe holds, so reading has begun.
            time.sleep(0.5)
            process.stdin.write(data[140_000:-1])
            self.assertIn(b"\rfontwire: 0", os.read(terminal, 100))
            process.send_signal(signal.SIGTERM)
            self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertEqual(list(self.tmp.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
