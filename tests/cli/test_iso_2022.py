"""ISO 2022 strings, against Python's codecs and the converters of iconv."""

import json
import subprocess
import unittest

from support import CommandTest

ESC = b"\x1b"


def iconv(data, source, target):
    command = ["iconv", "-f", source, "-t", target]
    return subprocess.run(command, input=data, capture_output=True, check=True).stdout


class Iso2022(CommandTest):
    def read(self, data, kind="general"):
        family = {"iso-standard-9541-fontfamily": {kind: data.hex()}}
        text = json.dumps({"Font-Attribute-Set": {"iso-standard-9541-fontdescription": family}})
        return json.loads(self.fontwire("info", "-", "--json", stdin=text.encode()).out)["family"]

    def test_what_pythons_codecs_write(self):
        for codec, text in (
            ("iso2022_jp", "明朝 ¥5‾ Bold"),
            ("iso2022_jp_1", "丂明丄"),
            ("iso2022_jp_2", "明 한글 们 Ω"),
            ("iso2022_jp_ext", "ﾐﾝﾁｮｳ 明"),
            ("iso2022_kr", "바탕 Bold 체"),
        ):
            self.assertEqual(self.read(text.encode(codec)), text, codec)

    def test_what_iconv_writes(self):
        for name, text in (
            ("ISO-2022-JP-2", "明 é ά 한 ｱ"),
            ("ISO-2022-CN", "宋体 標楷體 乂 a"),
            ("ISO-2022-CN-EXT", "標 乂 丨 㐀"),
            ("ISO-2022-KR", "바탕 a"),
        ):
            self.assertEqual(self.read(iconv(text.encode(), "UTF-8", name)), text, name)
        text = "Čaféß Ł œ ¤"
        self.assertEqual(self.read(iconv(text.encode(), "UTF-8", "T.61-8BIT"), "teletex"), text)

    def test_the_euc_codes_with_their_sets_designated(self):
        for codec, start, text in (
            ("euc_jp", b"$)B" + ESC + b"*I" + ESC + b"$+D", "明ｱ丂a"),
            ("euc_kr", b"$)C", "바탕a"),
            ("gb2312", b"$)A", "宋体a"),
        ):
            self.assertEqual(self.read(ESC + start + text.encode(codec)), text, codec)

    def test_every_part_of_iso_8859_in_eight_bits_and_in_seven(self):
        parts = [*range(1, 12), *range(13, 17)]
        for part, final in zip(parts, b"ABCDLGFHMVTY_bf", strict=True):
            text = bytes(range(0xA0, 0x100)).decode(f"iso8859_{part}", "ignore")
            data = text.encode(f"iso8859_{part}")
            start = ESC + bytes([ord("-"), final])
            self.assertEqual(self.read(start + data), text, part)
            self.assertEqual(self.read(start + b"\x0e" + bytes(b - 128 for b in data)), text, part)

    def test_variants_of_iso_646(self):
        for final, data, text in (
            (b"A", b"#5", "£5"),
            (b"K", b"Gr|~e [", "Größe Ä"),
            (b"f", b"{t} \\a", "étè ça"),
            (b"G", b"]ngstr|m", "Ångström"),
            (b"Z", b"a|o", "año"),
            (b"T", b"$5", "¥5"),
            (b"z", b"^a{a", "Čaša"),
        ):
            self.assertEqual(self.read(ESC + b"(" + final + data), text)


if __name__ == "__main__":
    unittest.main()
