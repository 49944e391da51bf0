"""What a build can be asked for."""

# Each format's entries in the output folder; the first is the one to open.
OUTPUTS = {
    "site": ("site/index.html", "site-source"),
    "pdf": ("memorandum.pdf",),
    "docx": ("memorandum.docx",),
    "xlsx": ("calculations.xlsx",),
    "dxf": ("drawings.dxf",),
    "json": ("results.json",),
}
FORMATS = tuple(OUTPUTS)
DETAILS = ("summary", "types", "full")
