"""What the filed points show, and the advice. Nothing here comes from the notebook."""

from twophase.notebook import glue, number, span

from . import chapter, paper
from .paper import DIGITIZING, LOCAL, MD, READINGS, read, title


def findings() -> None:
    printed, fits = paper.table_4(), paper.reading_that_fits()
    glue(biases=span(printed.AD, ".0f"), paper_md=f"{MD:g}")
    glue(best_two=span(printed.MD.nsmallest(2)).replace("to", "and"))
    chapter.lead(_recomputed(), _fig_8(), _fig_10())

    points = f"the points of {paper.named(chapter.filed(*LOCAL))}"
    own = "Repaired or not, it cannot have its reported accuracy on any set of runs that we tried."
    bound = "The authors may well have had a formula that fitted, though not the one in our text."
    if fits:
        own = f"Yet {read(fits)} it has its reported accuracy on {points}."
        bound = f"But {points} fit it {read(fits)}."
        if fits in ("printed", "standard_x"):
            bound += " So an assumption fails there: trust the points."
    elif not chapter.filed(*LOCAL):
        own += " Do not design with it."
    glue(own_outcome=own, bound_outcome=bound, advice=_advice())


def _recomputed() -> str:
    mds, fits = paper.filed_scores().MD, paper.reading_that_fits()
    if mds.empty:
        return ""
    older = mds.drop(list(READINGS))
    nearest = fits or str(mds[list(READINGS)].idxmin())
    verdict = f"fits them {read(nearest)}, with"
    if not fits:
        verdict = f"fits them in no reading: the nearest, {read(nearest)}, has"
    return (
        f"On the paper's {paper.named(chapter.filed(*LOCAL))}, the best of five standard correlations is "
        f"{title(str(older.idxmin()))}, with a mean deviation (MD) of {older.min():.1f} %. Choi and Oh's own "
        f"correlation {verdict} an MD of {mds[nearest]:.1f} % (printed: {MD:g})."
    )


def _fig_8() -> str:
    if (found := chapter.scores("8")).empty:
        return ""
    printed = paper.table_4().set_index("series")[["MD", "AD"]]
    best = str(found.MD.idxmin())
    gap = (found - printed).abs().max().max()
    rows = "" if len(found) == len(printed) else f"{len(found)} of the six rows of "
    return (
        f"The ratios in the paper's Fig. 8 {'agree' if gap <= DIGITIZING else 'disagree'} with {rows}its "
        f"Table 4, the widest gap being {gap:.1f} percentage points (hidden markers bias such a score). "
        f"There {best}'s correlation has the lowest MD, {found.MD[best]:.1f} % (printed: {printed.MD[best]:g})."
    )


def _fig_10() -> str:
    return "".join(
        f"The authors' own predictions, in Fig. 10, have an MD of {md:.1f} % (printed: {MD:g})."
        for md in chapter.scores("10").MD
    )


def _advice() -> str:
    """From the most direct evidence that there is."""
    ours = paper.table_4().dropna()
    fig_8 = chapter.scores("8").join(ours.set_index("series").library, how="inner")
    evidence = {
        f"On {paper.named(chapter.filed(*LOCAL))}": paper.filed_scores(),
        "By the points of Fig. 8": fig_8.set_index("library"),
        "By the paper's scores": ours.set_index("library"),
    }
    source, scores = next(item for item in evidence.items() if len(item[1]))
    best = scores.sort_values("MD").iloc[0]
    return (
        f"{source}, the best correlation that we can compute is {title(str(best.name))}, with an MD of "
        f"{best.MD:.1f} % and a bias of {number(best.AD, sign=True)} %. Start from it, in such runs."
    )
