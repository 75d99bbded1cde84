"""A table of figures, and the targets that its rows meet or miss."""

from dataclasses import dataclass

Row = list[str | float]

# The columns that judged() fills.
JUDGED = ["target", "result"]


@dataclass
class Table:
    title: str
    columns: list[str]
    rows: list[Row]

    def text(self) -> str:
        def cell(value: str | float) -> str:
            if isinstance(value, str):
                return value
            return f"{value:,.0f}" if value >= 100 or isinstance(value, int) else f"{value:.3g}"

        lines = [
            self.columns,
            ["---"] * len(self.columns),
            *([cell(v) for v in row] for row in self.rows),
        ]
        widths = [max(len(line[i]) for line in lines) for i in range(len(self.columns))]
        body = (
            "| " + " | ".join(c.ljust(w) for c, w in zip(line, widths)) + " |" for line in lines
        )
        return "\n".join([self.title, "", *body, ""])


@dataclass
class Target:
    limit: float
    is_least: bool


def at_most(limit: float) -> Target:
    return Target(limit, is_least=False)


def at_least(limit: float) -> Target:
    return Target(limit, is_least=True)


def judged(target: Target | None, *figures: float) -> Row:
    if target is None:
        return ["", ""]
    met = min(figures) >= target.limit if target.is_least else max(figures) <= target.limit
    return [
        f"at {'least' if target.is_least else 'most'} {target.limit:g}",
        "met" if met else "MISSED",
    ]
