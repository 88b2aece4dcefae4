"""Questions that take many runs of the same rules: audits, wastage, capability and sizing."""
