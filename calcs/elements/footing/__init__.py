"""Pad footings and piers."""
