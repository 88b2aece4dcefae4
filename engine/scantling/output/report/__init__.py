"""The PDF and HTML reports: a Result is arranged into sections, which the templates in reports/ set in type."""
