"""The generated parts that come from the chapters' records: the ledger, its counts, and the misprints."""

from collections import Counter
from collections.abc import Iterable, Mapping

from nbformat import NotebookNode

from twophase.claims import BASES, OUTCOMES, Claim
from twophase.notebook import _audit, records
from twophase.notebook._html import as_text
from twophase_tools.builder import results
from twophase_tools.builder.download import glued_texts
from twophase_tools.builder.references import Target


def ledger_parts(executed: Mapping[str, NotebookNode], known: Mapping[str, Target]) -> dict[str, str]:
    by_page = {page: [Claim(**each) for each in made] for page, made in results.claims(executed).items()}
    ledger, misprints, shown = [], [], []
    for page, notebook in executed.items():
        title = known[page].title if page in known else page
        heading = f"## {title}\n\nFrom {{doc}}`the chapter </{page}>`."
        claims = by_page.get(page, [])
        if claims:
            ledger += [f"## {title}", _raw(_audit.claim_table(claims, f"../{page}.html"))]
        if slips := [*records(notebook, "misprint"), *_audit.misprints_in(claims)]:
            misprints += [heading, _raw(_audit.misprint_list(slips))]
        glued = glued_texts(notebook)
        if "points_show" not in glued:  # its summary does not follow the points
            if credits := dict.fromkeys(claim.readers_points for claim in claims if claim.readers_points):
                shown.append((title, f"Its summary was written without these: {' '.join(credits)}"))
        elif glued["points_show"]:
            shown.append((title, glued["points_show"]))
    every = [claim for claims in by_page.values() for claim in claims]
    by_basis = {words.capitalize(): [c for c in every if c.basis == basis] for basis, words in BASES.items()}
    by_basis["Not stated"] = [claim for claim in every if claim.basis is None]
    return {
        "ledger": "\n\n".join(ledger),
        "misprints": "\n\n".join(misprints) or "None was found.",
        "verdicts": _counts("Paper", {f"{{doc}}`/{page}`": claims for page, claims in by_page.items()}),
        "bases": _counts("Checked against", by_basis) + _forecasts(every),
        "readers": _what_the_points_show(shown),
    }


def _raw(markup: str) -> str:
    return f"```{{raw}} html\n{' '.join(markup.splitlines())}\n```"  # one line, so nothing closes the fence


def _counts(heading: str, groups: Mapping[str, list[Claim]]) -> str:
    rows = {name: Counter(claim.outcome for claim in claims) for name, claims in groups.items() if claims}
    rows["**All**"] = sum(rows.values(), Counter())
    lines = [[heading, *OUTCOMES.values()], [":--", *["--:"] * len(OUTCOMES)]]
    lines += [[name, *(str(count[outcome]) for outcome in OUTCOMES)] for name, count in rows.items()]
    table = ("| " + " | ".join(line) + " |" for line in lines)
    return "\n".join(["```{table}", ":class: tp-counts", "", *table, "```"])


def _forecasts(claims: Iterable[Claim]) -> str:
    count = Counter(claim.forecast for claim in claims if claim.forecast)
    if not count:
        return ""
    return (
        f"\n\nA model settles nothing, but it gives a forecast. It agrees with the paper in "
        f"{count['agrees']} of those {count.total()} claims, partly in {count['partly agrees']}, "
        f"and not in {count['disagrees']}."
    )


def _what_the_points_show(shown: list[tuple[str, str]]) -> str:
    if not shown:
        return "This copy has none of the papers' points, so it **can confirm none of their measurements**."
    items = "".join(f"<li><b>{as_text(title)}.</b> {as_text(text)}</li>" for title, text in shown)
    lead = "<p>What the papers' own points show, as they are filed in this copy:</p>"
    return _raw(f'<div class="tp-readers">{lead}<ul>{items}</ul></div>')
