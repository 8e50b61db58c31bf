"""What draws, judges and sets problems for the CO₂ chapter."""

from twophase.notebook import Chapter

chapter = Chapter("co2", "B")
