"""What the R-22 chapter folds away: its drawings, figures, claims and practice problems."""

from twophase.notebook import Chapter

chapter = Chapter("r22_plate", "C")
