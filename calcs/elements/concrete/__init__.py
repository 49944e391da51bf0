"""Rectangular reinforced concrete members."""
