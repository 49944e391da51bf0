"""Typesetting: from the one expression of a formula to its printed lines, in any notation."""
