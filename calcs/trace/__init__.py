"""Formulas, steps and checks. Knows no engineering."""
