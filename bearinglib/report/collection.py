"""The pages that span the chapters, as Markdown: the front page with its scorecard, and the errata."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from urllib.parse import quote

from bearinglib.chapters import Chapter
from bearinglib.compare.account import describe
from bearinglib.compare.data import KINDS, Erratum, SourceData
from bearinglib.report.accounts import Accounts
from bearinglib.report.links import slug, with_equations_linked

_ERRATA_PREFACE = """\
This page lists every difference that we found between the five sources and our results. We count only the
first two kinds as errors of the authors. We read scanned text, so an error of one character may be the
scanner's. Each entry links to the section that computes its evidence. Cite an entry by its number, which
does not change."""

_HEADINGS = {
    "design": "Errors that would change a design",
    "slip": "Minor errors",
    "trivial": "Errors too small to affect a result",
    "declared": "Limitations that the author stated",
    "scan": "Probable scanning errors",
    "unresolved": "Differences that we cannot resolve",
}


@dataclass(frozen=True)
class Listing:
    """A chapter as the collection shows it. `links` maps a name, such as "PDF", to an address."""

    chapter: Chapter
    title: str
    data: SourceData
    links: Mapping[str, str]
    picture: str = ""
    targets: Mapping[tuple[str, str], str] = field(default_factory=dict)

    @property
    def address(self) -> str:
        return next(iter(self.links.values()))


def front_page(listings: Sequence[Listing], accounts: Accounts, links: Mapping[str, str]) -> str:
    """Return what the comparison with each source found, and the scorecard."""
    parts = ["## What the comparisons found" if listings else "", as_links(links)]
    for listing in listings:
        parts += [
            f"### Chapter {listing.chapter.number}. {listing.title}",
            f"> {listing.data.citation}",
            listing.data.finding.strip(),
            as_links(listing.links),
            listing.picture,
        ]
    if listings:
        parts += [
            "## Scorecard",
            "Counted from the ledger and the coverage list, which the notebooks write as they run.",
            _scorecard(listings, accounts),
        ]
    return "\n\n".join(filter(None, parts)) + "\n"


def errata_page(listings: Sequence[Listing]) -> str:
    parts = [_ERRATA_PREFACE]
    for kind in KINDS:
        parts.append(f"## {_HEADINGS[kind]}")
        for listing in listings:
            if errata := [one for one in listing.data.current_errata if one.kind == kind]:
                parts += [f"### {listing.data.short}", *(_entry(listing, erratum) for erratum in errata)]
    parts += ["## The sources", *(listing.data.citation for listing in listings)]
    return "\n\n".join(parts) + "\n"


def score(data: SourceData, accounts: Accounts) -> dict[str, int]:
    twins = {(value.item, value.label) for value in data.printed if value.twin}
    rows = [row for row in accounts.ledger if row["source"] == data.key]
    verdicts = Counter(row["verdict"] for row in rows if (row["item"], row["label"]) not in twins)
    kinds = Counter(erratum.kind for erratum in data.current_errata)
    covered = Counter(
        (data.inventory[row["item"]].kind, row["status"])
        for row in accounts.coverage
        if row["source"] == data.key and row["item"] in data.inventory
    )
    return {
        "Equations derived from first principles": covered["equation", "derived"],
        "Equations found by one substitution": covered["equation", "substituted"],
        "Assumptions and definitions": covered["equation", "stated"],
        "Printed values compared": verdicts.total(),
        "… that agree": verdicts["agrees"],
        "… explained by an author's error": verdicts["erratum"],
        "… explained by a note": verdicts["noted"],
        "… unexplained": verdicts["unexplained"],
        "Repeats of other values, not counted": len(rows) - verdicts.total(),
        **{_HEADINGS[kind]: kinds[kind] for kind in KINDS},
        "Figures regenerated": covered["figure", "computed"],
        "Figures drawn from the geometry": covered["figure", "drawn"],
        "Figures lost": covered["figure", "lost"],
    }


def _scorecard(listings: Sequence[Listing], accounts: Accounts) -> str:
    scores = [score(listing.data, accounts) for listing in listings]
    rows = [
        ["", *(listing.chapter.name.capitalize() for listing in listings), "All"],
        [":--", *["--:"] * (len(listings) + 1)],
        ["The source reproduces", *(listing.data.reproduces for listing in listings), ""],
    ]
    for name in scores[0]:
        counts = [chapter[name] for chapter in scores]
        rows.append([name, *map(str, counts), f"**{sum(counts)}**"])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _entry(listing: Listing, erratum: Erratum) -> str:
    # A report and a notebook form the address of a heading in different ways.
    in_report = listing.address.endswith(".html")
    place = quote(slug(erratum.section) if in_report else erratum.section.replace(" ", "-")) or erratum.anchor
    words = describe(erratum, listing.data, f"[Evidence]({listing.address}#{place}):")
    linked = with_equations_linked(words, listing.targets, listing.address)
    return f'<span id="{erratum.anchor}"></span>{linked}'


def as_links(links: Mapping[str, str]) -> str:
    return " · ".join(f"[{name}]({address})" for name, address in links.items())
