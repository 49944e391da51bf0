"""The checks of each kind of element, and sizing."""
