"""Instrucción de Hormigón Estructural, EHE-08."""
