"""Load cases, values and verdicts, computed a whole column at a time."""
