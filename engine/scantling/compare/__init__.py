"""Two results set side by side: `diff` and `verify`."""
