"""The HTML of claims and misprints, for a chapter and for the ledger."""

from collections.abc import Iterable, Mapping
from html import escape

from ..claims import BASES, OUTCOMES, Claim
from ._html import as_text


def claim_row(claim: Claim, page: str | None = None) -> str:
    """A line that opens to show the working. On another page than its own, it links back to ``page``."""
    facts = {
        "Where": claim.where,
        "Stated": claim.stated,
        "Forecast" if claim.forecast else "Computed": claim.computed,
        "Correction": claim.correction,
        "Depends on": claim.depends_on,
        "Needs": claim.needs,
        "Tolerance": f"{claim.tolerance}. {claim.reason}",
        "Note": claim.note,
    }
    listed = "".join(f"<dt>{name}</dt><dd>{as_text(text)}</dd>" for name, text in facts.items() if text)
    against = BASES.get(claim.basis or "", "")
    if claim.forecast:
        against += f", which {claim.forecast}"
    elif claim.outcome == "needs_data":
        against = "nothing yet"
    if claim.readers_points:
        against = "the paper's points"
        listed += f"<dt>Points</dt><dd>{as_text(claim.readers_points, symbols=False)}</dd>"
    anchor = f"claim-{claim.id}"
    if page is not None:
        listed += f'<dt>Code</dt><dd><a href="{escape(page)}#{anchor}">in the chapter</a></dd>'
        anchor = f"{claim.paper}-{anchor}"
    return (
        f'<details class="tp-claim tp-{claim.outcome}" id="{escape(anchor)}"><summary>'
        f'<strong class="tp-verdict">{OUTCOMES[claim.outcome]}</strong> '
        f'<span>{as_text(claim.statement)}</span> <small class="tp-basis">{against}</small>'
        f"</summary><dl>{listed}</dl></details>"
    )


def claim_table(claims: Iterable[Claim], page: str | None = None) -> str:
    ordered = sorted(claims, key=lambda claim: list(OUTCOMES).index(claim.outcome))
    head = '<div class="tp-claims-head"><b>Verdict</b> <b>The paper says</b> <b>Checked against</b></div>'
    rows = "".join(claim_row(claim, page) for claim in ordered)
    hint = '<p class="tp-caption tp-screen-only">Open a row to see its working.</p>'
    return f'<div class="tp-claims">{head}{rows}{hint}</div>'


def misprint_list(misprints: Iterable[Mapping[str, str]]) -> str:
    items = (
        f"<li><b>{as_text(each['where'])}.</b> {as_text(each['what'])} {as_text(each['evidence'])}</li>"
        for each in misprints
    )
    return f'<ul class="tp-misprints">{"".join(items)}</ul>'


def misprints_in(claims: Iterable[Claim]) -> list[dict[str, str]]:
    return [
        {"where": claim.where, "what": claim.misprint, "evidence": f"We compute: {claim.computed}."}
        for claim in claims
        if claim.misprint
    ]
