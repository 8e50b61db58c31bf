"""What the LiBr chapter folds away: its drawings, the paper's points, its claims and its problems."""

from twophase.notebook import Chapter

chapter = Chapter("libr", "E")
