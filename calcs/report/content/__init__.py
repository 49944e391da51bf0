"""What the documents say, in both languages."""
