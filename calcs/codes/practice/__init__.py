"""Rules of established practice, which no clause gives."""
