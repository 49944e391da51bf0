"""Statics, geometry and cross-sections. Knows no code of practice."""
