"""What the primer draws, tabulates and asks."""

from twophase.notebook import Chapter

chapter = Chapter("primer", "P")
