"""The modules that draw, judge and set problems for the notebooks, from ``notebooks/chapters``.

They are found as the data are: in the copy of the book that you are in, and then in the installed one. Their
own names belong to the book, and may change with it.
"""

from .datasets._locations import bundled_sources, project_root

__all__: list[str] = []
__path__ = [str(root / "notebooks" / "chapters") for root in (project_root(), bundled_sources())]
