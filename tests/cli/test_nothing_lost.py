"""Slips and odd surroundings lose nothing, and each limit is refused at once in little memory."""

import gzip
import json
import os
import resource
import shutil
import signal
import subprocess
import threading
import unittest

from support import DATA, FONTWIRE, NIMBUS, CommandTest

SMALL = DATA / "small.afm"
NOTO = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
ISO = "iso-standard-9541-"


def capped(megabytes):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)


class Files(CommandTest):
    def parts(self):
        self.fontwire("subset", NIMBUS, "p1.ber", "--text", "AV")
        self.fontwire("subset", NIMBUS, "p2.ber", "--text", "To", "--after", "p1.ber")
        self.fontwire("subset", NIMBUS, "p3.ber", "--text=Wy", "--after=p1.ber", "--after=p2.ber")

    def test_merge_does_not_replace_a_part_that_the_result_lacks(self):
        self.parts()
        for order in ("p1.ber", "p2.ber", "p3.ber"), ("p3.ber", "p1.ber", "p2.ber"):
            before = (self.tmp / order[0]).read_bytes()
            self.assertIn("takes OUT first", self.fontwire("merge", *order, code=2).err)
            self.assertEqual((self.tmp / order[0]).read_bytes(), before)

    def test_merge_runs_again_and_grows_its_output(self):
        self.parts()
        for name in "all.ber", "all.json", "all.afm":
            for parts in ["p1.ber"], ["p1.ber"], ["p1.ber", "p2.ber"], [name, "p3.ber"]:
                self.fontwire("merge", name, *parts, "--lossy")
            self.fontwire("measure", name, "AVToWy")

    def test_a_closed_stream_is_given_to_no_file(self):
        self.fontwire("convert", NIMBUS, "open.afm", "--lossy", "--set=structure=outline")
        arguments = ["convert", "-", "closed.afm", "--lossy", "--set=structure=outline"]
        self.fontwire(*arguments, stdin=NIMBUS.read_bytes(), preexec_fn=lambda: os.close(2))
        self.assertEqual((self.tmp / "closed.afm").read_text(), (self.tmp / "open.afm").read_text())
        self.fontwire("diff", SMALL, "-", code=2, preexec_fn=lambda: os.close(0))
        self.fontwire("info", SMALL, code=2, preexec_fn=lambda: os.close(1))

    def test_what_a_folder_hides_is_told(self):
        (self.tmp / "fonts").mkdir()
        self.write("fonts/good.afm", SMALL.read_bytes())
        (self.tmp / "fonts/circle").symlink_to(".")
        (self.tmp / "fonts/README").symlink_to("gone")
        os.mkfifo(self.tmp / "fonts/pipe")
        notes = self.fontwire("check", "fonts").err
        for told in "circle: warning.*link to a folder", "README: warning.*broken", "pipe: warning":
            self.assertRegex(notes, told)
        (self.tmp / "fonts/lost.ttf").symlink_to("gone")
        self.assertIn("lost.ttf: cannot open", self.fontwire("check", "fonts", code=2).err)

    def test_a_folder_that_cannot_be_read_fails_the_check(self):
        (self.tmp / "fonts/locked").mkdir(parents=True)
        self.write("fonts/good.afm", SMALL.read_bytes())
        shutil.copy(FONTWIRE, self.tmp)
        self.tmp.chmod(0o755)
        (self.tmp / "fonts/locked").chmod(0)
        self.addCleanup((self.tmp / "fonts/locked").chmod, 0o755)
        user = 65534 if os.geteuid() == 0 else None
        done = subprocess.run(
            ["./fontwire", "check", "fonts"],
            cwd=self.tmp,
            user=user,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, 2)
        self.assertRegex(done.stderr, "fonts/locked: .*Permission denied")

    def test_every_word_is_taken_as_typed(self):
        for word in "[a,b]", "[]", "++", "%%", "{}", "[[x]]", "measure", "'a'", '"a"':
            self.write(word, SMALL.read_bytes())
            self.assertEqual(self.fontwire("check", word).out, f"{word}: conforms\n")
            for option in ["--text", word], [f"--text={word}"]:
                self.fontwire("subset", NIMBUS, "part.ber", *option)
                line = json.loads(self.fontwire("measure", "part.ber", word, "--json").out)
                self.assertEqual(len(line["glyphs"]), len(word))

    def test_a_second_interrupt_leaves_no_temporary_file(self):
        self.fontwire("convert", NOTO, "cjk.ber")
        (self.tmp / "out").mkdir()
        command = [FONTWIRE, "convert", "cjk.ber", "--out-dir=out", "--to=xml", "--gzip"]
        with subprocess.Popen(command, cwd=self.tmp) as batch:
            while batch.poll() is None and not os.listdir(self.tmp / "out"):
                pass
            while batch.poll() is None:
                batch.send_signal(signal.SIGTERM)
        self.assertEqual(os.listdir(self.tmp / "out"), [])

    def test_a_new_file_is_synced_and_then_its_folder(self):
        spy = self.write(
            "spy.c",
            """#include <sys/stat.h>
            #include <unistd.h>
            int fsync(int file) {
              struct stat status;
              fstat(file, &status);
              const int is_there = access("new.ber", F_OK) == 0;
              return write(2, S_ISDIR(status.st_mode) == is_there ? &"FD"[is_there] : "?", 1) - 1;
            }""",
        )
        subprocess.run(["cc", "-shared", "-fPIC", spy, "-o", self.tmp / "spy.so"], check=True)
        done = self.fontwire("convert", SMALL, "new.ber", env={"LD_PRELOAD": "./spy.so"})
        self.assertEqual(done.err, "FD")

    def test_pipes_that_do_not_block_are_waited_for(self):
        (our_end, its_output), (its_input, feed) = os.pipe(), os.pipe()
        os.set_blocking(its_input, False)
        os.set_blocking(its_output, False)
        command = [FONTWIRE, "convert", "-", "-", "--to=json"]
        with subprocess.Popen(command, stdin=its_input, stdout=its_output) as converter:
            os.close(its_input)
            os.close(its_output)

            def send():
                with open(feed, "wb") as stream:
                    stream.write(NIMBUS.read_bytes())

            threading.Timer(0.1, send).start()
            with open(our_end, "rb", buffering=0) as stream:
                output = b"".join(iter(lambda: stream.read(500), b""))
        self.assertEqual(converter.returncode, 0)
        self.assertEqual(output, self.fontwire("convert", NIMBUS, "-", "--to=json").stdout)

    def test_zeros_may_follow_gzip_and_nothing_may_follow_them(self):
        packed = gzip.compress(SMALL.read_bytes())
        for zeros in 1, 200_000:
            self.fontwire("check", self.write("padded.gz", packed + bytes(zeros)))
            error = self.fontwire("check", "-", stdin=packed + bytes(zeros) + packed, code=1).err
            self.assertIn(f"byte {len(packed) + zeros}: the gzip data is damaged", error)


class Limits(CommandTest):
    def one_class(self, file, names, amount):
        """Every glyph kerns with every other."""
        glyphs = "".join(f"C -1 ; WX 500 ; N g{i} ;\n" for i in range(len(names)))
        afm = self.write("plain.afm", f"StartFontMetrics 4.1\nFontName F\n{glyphs}EndFontMetrics\n")
        font = json.loads(self.fontwire("convert", afm, "-", "--to=json").out)
        mode = font["Font-Resource"][ISO + "wrmodes"][ISO + "wrmode"][0]["wrmode-properties"]
        kern = {
            "name-value": {
                "owner-name": {"objectIdentifier": "1.0.9541.1"},
                "object-name": ["KERN"],
            }
        }
        matrix = {
            ISO + "ncpeaforwd": 1,
            ISO + "ncpeabackwd": 1,
            ISO + "cpeax": [{"numerator": amount}],
        }
        adjustment = {ISO + "escadjname": kern, "adjust-properties": {ISO + "cpea": matrix}}
        mode[ISO + "escadjs"] = [{ISO + "adjust": [adjustment]}]
        for glyph, name in zip(mode[ISO + "glyphmetrics"][ISO + "gmetric"], names):
            glyph[ISO + "gname"]["name-value"]["object-name"] = [name]
            glyph["glyph-properties"][ISO + "cpeai"] = {
                "c-forward": 0,
                "c-backward": 0,
            }
        self.fontwire("convert", self.write("font.json", json.dumps(font)), file)

    def test_diff_is_refused_before_it_has_printed_much(self):
        for file, amount in ("a.ber", -5), ("b.ber", -6):
            self.one_class(file, [f"g{i}" for i in range(8200)], amount)
        done = self.fontwire("diff", "a.ber", "b.ber", code=2, preexec_fn=capped(300))
        self.assertIn("too many pairs", done.err)
        self.assertLess(len(done.stdout), 1_000_000)

    def test_afm_is_refused_when_its_classes_make_too_much_text(self):
        self.one_class("a.ber", [f"g{i}".ljust(60, "x") for i in range(1400)], -5)
        done = self.fontwire("convert", "a.ber", "a.afm", code=1, preexec_fn=capped(500))
        self.assertIn("120 MiB", done.err)

    def test_afm_has_no_name_that_is_too_long_to_read_again(self):
        self.one_class("a.ber", [f"g{i}".ljust(100, "x") for i in range(3)], -5)
        self.fontwire("convert", "a.ber", "a.afm", code=1)
        self.fontwire("convert", "a.ber", "a.afm", "--lossy", f"--set=name=A//{'n' * 95}")
        self.assertEqual(json.loads(self.fontwire("info", "a.afm", "--json").out)["glyphs"], 3)

    def test_an_endless_text_is_refused(self):
        arguments = ["subset", SMALL, "part.ber", "--text-file", "/dev/zero"]
        self.assertIn("128 MiB", self.fontwire(*arguments, code=1, preexec_fn=capped(600)).err)


if __name__ == "__main__":
    unittest.main()
