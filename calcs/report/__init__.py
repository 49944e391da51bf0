"""The documents. Computes no engineering."""
