"""The formulas and tables of each code, with their clauses."""
