"""Where the package's own rule packs and report templates are."""

from pathlib import Path

# The folder of the Python code.
PACKAGE = Path(__file__).resolve().parents[1]


def _folder(installed_as: str, in_checkout: str) -> Path:
    """An editable install cannot import a folder that has no Python in it, so the folders are found by path."""
    installed = PACKAGE / installed_as
    return installed if installed.is_dir() else PACKAGE.parents[1] / in_checkout


# The built-in packs, and the reports' templates, styles and fonts.
RULES = _folder("rules", "rules")
TEMPLATES = _folder("templates", "reports")
