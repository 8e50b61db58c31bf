"""Each chapter's folded code. A notebook imports it as ``twophase.chapters.NAME``."""
