"""Rolled steel members."""
