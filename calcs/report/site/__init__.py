"""The site: Markdown and a configuration for MkDocs Material, and its build."""

from calcs.report.site.writer import write_site

__all__ = ["write_site"]
