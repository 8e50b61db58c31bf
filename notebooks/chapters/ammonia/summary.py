"""The sentences of the summary, and the advice. Nothing here comes from the notebook."""

from twophase.notebook import glue, number, span

from . import chapter, filed, paper
from .paper import DIGITIZING, LOCAL, MD, READINGS, read, title


def findings() -> None:
    printed, fits = paper.table_4(), filed.reading_that_fits()
    glue(biases=span(printed.AD, ".0f"), paper_md=f"{MD:g}", advice=_advice())
    glue(best_two=span(printed.MD.nsmallest(2)).replace("to", "and"))
    chapter.lead(_recomputed(), _fig_8(), _fig_10())

    points = f"the points of {paper.named(chapter.filed(*LOCAL))}"
    own = (
        "If their scores for Shah's correlation are right, this formula, repaired or not, cannot have its "
        "reported accuracy on any set of runs that we tried. Do not design with it."
    )
    bound = "The authors may well have had a formula that fitted, though not the one in our text."
    if chapter.filed(*LOCAL):
        own = f"No reading that we tried has the reported accuracy on {points}."
    if filed.below_the_bound():
        bound = f"But it does better on {points}, which outweigh assumed runs."
    if fits:
        own = f"Yet {read(fits)} it fits {points}."
        bound = f"But it fits {points} {read(fits)}, and they outweigh assumed runs."
    glue(own_outcome=own, bound_outcome=bound)


def _recomputed() -> str:
    mds, fits = filed.scores().MD, filed.reading_that_fits()
    if mds.empty:
        return ""
    older, nearest = mds.drop(list(READINGS)), fits or str(mds[list(READINGS)].idxmin())
    return (
        f"On the paper's {paper.named(chapter.filed(*LOCAL))}, the best of five standard correlations is "
        f"{title(str(older.idxmin()))}, with a mean deviation (MD) of {older.min():.1f} %. Choi and Oh's own "
        f"does best {read(nearest)}: its MD of {mds[nearest]:.1f} % {'bears out' if fits else 'is above'} the "
        f"reported {MD:g}."
    )


def _verdict(figure: str) -> str:
    gaps = filed.gaps(figure).max()
    if gaps.least > DIGITIZING:
        return "contradict"
    return "confirm" if gaps.as_read <= DIGITIZING else "neither confirm nor rule out"


def _fig_8() -> str:
    if (found := chapter.scores("8")).empty:
        return ""
    rows = "" if len(found) == 6 else f"{len(found)} of the six rows of "
    return (
        f"The ratios read from the paper's Fig. 8 {_verdict('8')} {rows}its Table 4: the widest gap is "
        f"{filed.gaps('8').as_read.max():.1f} percentage points."
    )


def _fig_10() -> str:
    return "".join(
        f"The authors' own predictions, in Fig. 10, have an MD of {md:.1f} %, and {_verdict('10')} their "
        "reported scores."
        for md in chapter.scores("10").MD
    )


def _advice() -> str:
    source, scores = f"On {paper.named(chapter.filed(*LOCAL))}", filed.scores()
    if scores.empty:
        source = "By the paper's printed scores"
        scores = paper.table_4().dropna().set_index("library")
    best = scores.sort_values("MD").iloc[0]
    return (
        f"{source}, the best correlation that we can compute is {title(str(best.name))}, with an MD of "
        f"{best.MD:.1f} % and a bias of {number(best.AD, sign=True)} %. Start from it, in such runs."
    )
