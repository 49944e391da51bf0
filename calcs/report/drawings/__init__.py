"""Drawings: each is described once as a sketch, and drawn as a figure or written to DXF."""
