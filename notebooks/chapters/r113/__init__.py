"""R-113 boiling in a 7.1 mm tube: what the notebook folds away."""

from twophase.notebook import Chapter

chapter = Chapter("r113", "D")
