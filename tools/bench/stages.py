"""The tables of the library's stages: each beside its peer, and its target."""

from collections.abc import Sequence

from run import Run
from table import JUDGED, Row, Table, Target, at_least, at_most, judged

UNITS = {"decode": "decodes", "check_syntax": "syntax checks"}

# The label, the case, the case that it is counted in, and the most that is aimed for on cjk.
ANSWER_CASES = [
    ("bytes to a summary", "summary", "check_syntax", 0),
    ("bytes to a reference", "reference", "check_syntax", 0),
    ("check syntax", "check_syntax", "check_syntax", 0),
    ("decode", "decode", "decode", 0),
    ("a tree to a line", "plain_line_from_tree", "decode", 2),
    ("a tree to a kerned line", "kerned_line_from_tree", "decode", 2),
    ("check all rules", "check_rules", "decode", 5),
    ("copy", "copy", "decode", 3),
    ("read five fields of every glyph", "five_fields", "decode", 0.4),
]

SUBSET_CASES = [
    ("bytes to a page's subset", "subset_from_bytes", "decode", 3),
    ("a held index to a page's subset", "subset_page", "decode", 0),
    ("the same for its first 100 characters", "subset_hundred", "decode", 0.2),
]

# The label, the case, its peer's, and the least ratios that are aimed for on latin and on cjk.
PROTOBUF_CASES = [
    ("check syntax", "check_syntax", "protobuf_decode", 6, 8),
    ("bytes to a line, by view()", "plain_line_from_view", "protobuf_decode", 0, 5),
    ("bytes to a kerned line, by view()", "kerned_line_from_view", "protobuf_decode", 0, 4),
    ("bytes to a line, by decode()", "plain_line_from_bytes", "protobuf_decode", 0, 0),
    ("bytes to a kerned line, by decode()", "kerned_line_from_bytes", "protobuf_decode", 0, 0),
    ("HarfBuzz: OpenType to a line", "plain_line_harfbuzz", "protobuf_decode", 0, 0),
    ("HarfBuzz: OpenType to a kerned line", "kerned_line_harfbuzz", "protobuf_decode", 0, 0),
    ("decode", "decode", "protobuf_decode", 0, 2.5),
    ("encode", "encode_ber", "protobuf_encode", 1, 1.6),
    ("read five fields of every glyph", "five_fields", "protobuf_five_fields", 0, 0),
]

# The label, the case, asn1c's case, and the least ratio that is aimed for.
ASN1C_CASES = [
    ("check syntax, building nothing", "check_syntax", "asn1c_decode", 20),
    ("events, 64 KB chunks", "events_64k", "asn1c_decode", 15),
    ("events, 1,460-byte chunks", "events_1460", "asn1c_decode", 8),
    ("whole tree, reused decoder", "decode", "asn1c_decode", 12),
    ("whole tree, first decode in a new process", "first_decode", "asn1c_decode", 5),
    ("the same, against asn1c's first decode", "first_decode", "asn1c_first_decode", 5),
    ("whole tree, every length indefinite", "decode_indefinite", "asn1c_decode", 8),
    ("encode, order kept", "encode_ber", "asn1c_encode", 55),
    ("encode DER", "encode_der", "asn1c_encode", 25),
]


GROWTH_CASES = {
    "check syntax": "check_syntax",
    "events": "events_64k",
    "events, re-encoded as a stream": "relay",
    "decode": "decode",
    "encode": "encode_ber",
    "bytes to a line": "plain_line_from_view",
    "bytes to a kerned line": "kerned_line_from_view",
    **{label: case for label, case, _, _ in ANSWER_CASES},
}


def judged_on_cjk(target: Target, ratios: dict[str, float]) -> Row:
    return judged(target, ratios["cjk"]) if target.limit and "cjk" in ratios else judged(None)


def counted(
    run: Run, workloads: list[str], title: str, cases: Sequence[tuple[str, str, str, float]]
) -> Table:
    rows: list[Row] = []
    for label, case, unit, most in cases:
        ratios = {w: run[f"{w}/{case}"] / run[f"{w}/{unit}"] for w in workloads}
        figures = [value for w in workloads for value in (run[f"{w}/{case}"] * 1e3, ratios[w])]
        rows.append([label, UNITS[unit], *figures, *judged_on_cjk(at_most(most), ratios)])
    columns = [f"{w} {unit}" for w in workloads for unit in ("ms", "ratio")]
    return Table(title, ["case", "counted in", *columns, *JUDGED], rows)


def answers(run: Run, workloads: list[str]) -> Table:
    return counted(run, workloads, "From bytes to an answer", ANSWER_CASES)


def subsets(run: Run, workloads: list[str]) -> Table:
    return counted(run, workloads, "Cutting and encoding a subset", SUBSET_CASES)


def against_protobuf(run: Run, workloads: list[str]) -> list[Table]:
    def table(workload: str) -> Table:
        rows: list[Row] = []
        for label, case, peer, on_latin, on_cjk in PROTOBUF_CASES:
            ours, theirs = run[f"{workload}/{case}"], run[f"{workload}/{peer}"]
            least = on_cjk if workload == "cjk" else on_latin
            verdict = judged(at_least(least) if least else None, theirs / ours)
            rows.append([label, ours * 1e3, theirs * 1e3, theirs / ours, *verdict])
        title = f"Speed on {workload}, as a multiple of Protocol Buffers' decode or encode"
        return Table(title, ["case", "ms", "their ms", "ratio", *JUDGED], rows)

    return [table(workload) for workload in workloads]


def words(run: Run) -> Table:
    def row(label: str, case: str, baseline: str, least: float = 0, count: int = 10_000) -> Row:
        ratio = run[f"words/{baseline}"] / run[f"words/{case}"]
        verdict = judged(at_least(least) if least else None, ratio)
        return [label, run[f"words/{case}"] / count * 1e9, ratio, *verdict]

    return Table(
        "The widths of 10,000 words in Liberation Serif",
        ["case", "ns a word", "ratio", *JUDGED],
        [
            row("widths(), against hb_shape", "widths", "harfbuzz", 5),
            row("width(), against hb_shape", "width", "harfbuzz"),
            row("measure(), against hb_shape", "measure", "harfbuzz"),
            row("hb_shape, with a cached font", "harfbuzz", "harfbuzz"),
            row(
                "widths() on two threads, against one", "two_threads", "one_thread", 1.8, 2_000_000
            ),
        ],
    )


def against_asn1c(run: Run, workloads: list[str]) -> list[Table]:
    def row(label: str, case: str, baseline: str, least: float = 0) -> Row:
        pairs = [
            (run[f"{w}/{baseline}"] / run[f"{w}/{case}"], run.rate(w, case)) for w in workloads
        ]
        figures = [value for pair in pairs for value in pair]
        return [label, *figures, *judged(at_least(least) if least else None, *figures[::2])]

    def share(figure: str) -> list[float]:
        return [run[f"{w}/{figure}"] / run[f"{w}/input_bytes"] for w in workloads]

    rows = [row(*case) for case in ASN1C_CASES]
    rows.append(row("asn1c: decode and free", "asn1c_decode", "asn1c_decode"))
    rows.append(row("asn1c: first decode in a new process", "asn1c_first_decode", "asn1c_decode"))
    rows.append(row("asn1c: encode DER", "asn1c_encode", "asn1c_encode"))
    if "latin/erlang_decode" in run.figures:
        rows.append(row("Erlang/OTP: decode", "erlang_decode", "asn1c_decode"))
        rows.append(row("Erlang/OTP: encode, order kept", "erlang_encode", "asn1c_encode"))
    small = [run["reference/asn1c_decode"] / run["reference/decode"], run["reference/decode"] * 1e9]
    measured: list[Row] = [
        [name, run["measure/glyphs"] / run[f"measure/{case}"] / 1e6]
        for name, case in (("fontwire", "fontwire"), ("plain hash maps", "hash_map"))
    ]
    return [
        Table(
            "Speed, as a multiple of asn1c's",
            ["case", *(f"{w} {u}" for w in workloads for u in ("ratio", "MB/s")), *JUDGED],
            rows,
        ),
        Table(
            "A small reference",
            ["case", "ratio", "ns", *JUDGED],
            [["decode, reused decoder", *small, *judged(at_least(8), small[0])]],
        ),
        Table(
            "Memory, as a multiple of the input",
            ["tree", *workloads, *JUDGED],
            [
                ["fontwire", *share("tree_bytes"), *judged(at_most(7), *share("tree_bytes"))],
                [
                    "fontwire, resident after a first decode",
                    *share("first_decode/resident"),
                    "",
                    "",
                ],
                ["asn1c", *share("asn1c_tree_bytes"), "", ""],
            ],
        ),
        Table("Measuring kerned text", ["with", "million glyphs a second"], measured),
    ]


def growth(run: Run) -> Table:
    rows: list[Row] = []
    for label, case in GROWTH_CASES.items():
        warm, cold, large = (
            run[f"{w}/{case}"] / run[f"{w}/glyphs"] * 1e9 for w in ("cjk", "cjk-cold", "cjk10")
        )
        verdict = judged(at_most(1.3), large / warm)
        rows.append([label, warm, cold, large, large / warm, large / cold, *verdict])
    columns = ["case", "cjk", "cjk, cold", "ten times cjk", "growth", "growth from cold"]
    return Table("Nanoseconds a glyph", [*columns, *JUDGED], rows)
