"""The output folder: what a build may replace there, and how it does so all at once."""
