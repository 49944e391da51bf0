"""The project file: its model, its reading and its errors."""
