"""Instrucción de Acero Estructural, EAE, for rolled I and H sections."""
