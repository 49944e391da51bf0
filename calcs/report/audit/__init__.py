"""The audit: every rule against its clause, and every clause against the rules."""

from calcs.report.audit.listing import audit_data, print_audit

__all__ = ["audit_data", "print_audit"]
