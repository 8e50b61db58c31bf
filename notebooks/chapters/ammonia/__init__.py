"""What the ammonia chapter draws, tabulates, judges and asks."""

from twophase.notebook import Chapter

chapter = Chapter("ammonia", "A")
