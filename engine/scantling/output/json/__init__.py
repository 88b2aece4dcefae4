"""Views as JSON."""
