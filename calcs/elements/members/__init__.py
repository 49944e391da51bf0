"""What steel and concrete members share: their load cases, spans and shapes."""
