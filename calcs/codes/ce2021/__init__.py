"""Código Estructural (RD 470/2021)."""
