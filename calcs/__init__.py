"""Anejo: the calculation annex of a Spanish building project."""
