"""Código Técnico de la Edificación: DB SE and DB SE-C."""
