"""The project file as data. Attribute names are the file's keys; floats are in kN, m and radians."""
