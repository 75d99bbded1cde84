"""<fontwire/asn1c.h> after a host's own asn1c headers."""

import subprocess
import unittest

from support import BUILD, ROOT, CommandTest

ADVICE = "in a file that does not include them"

# Stand-ins for a later asn1c, whose descriptors point to their functions, and for a fork that has
# added to a member.
STAND_IN = """
#define _CONSTR_TYPE_H_
typedef struct {{
  const char *name, *xml_tag;
  void *functions[{functions}], *tags;
  int tags_count;
  void* all_tags;
  int all_tags_count;
  void *constraints, *elements;
  int elements_count;
  void* specifics;
}} asn_TYPE_descriptor_t;
typedef struct {{ int numbers[5]; void *type, *others[{others}]; }} asn_TYPE_member_t;
"""


class OtherAsn1c(CommandTest):
    def errors(self, first):
        self.write("host.c", f"{first}\n#include <fontwire/asn1c.h>\n")
        folders = [ROOT / "codec/include", BUILD / "include", "/usr/share/asn1c"]
        options = [
            "-fsyntax-only",
            "-w",
            "-D_DEFAULT_SOURCE",
            *(f"-I{f}" for f in folders),
            "host.c",
        ]
        return [
            subprocess.run(
                [*compiler, *options], cwd=self.tmp, capture_output=True, text=True
            ).stderr
            for compiler in (["gcc", "-std=c99"], ["g++", "-std=c++20"])
        ]

    def test_the_headers_of_0_9_28_are_accepted(self):
        self.assertEqual(self.errors("#include <asn_application.h>"), ["", ""])

    def test_another_layout_is_an_error_that_says_what_to_do(self):
        for functions, others in ((1, 4), (10, 6)):
            for text in self.errors(STAND_IN.format(functions=functions, others=others)):
                first = next(line for line in text.splitlines() if "error:" in line)
                self.assertIn(ADVICE, first)


if __name__ == "__main__":
    unittest.main()
