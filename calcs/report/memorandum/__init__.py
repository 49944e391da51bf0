"""The memorandum, through pandoc: as PDF by way of Typst, and as DOCX."""

from calcs.report.memorandum.docx import write_docx
from calcs.report.memorandum.pdf import write_pdf

__all__ = ["write_docx", "write_pdf"]
