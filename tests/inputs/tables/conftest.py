import shutil
import subprocess

import pytest

import scantling
from support import OILER, mapping_of


@pytest.fixture(scope="session")
def stout():
    """The oiler with a stouter beam, so that only a table's own rows can withhold the pass."""
    spec = mapping_of(OILER)
    spec["decks"][0]["beam"]["section"] = "W21x62 I-T"
    return spec


@pytest.fixture
def audit_of(tmp_path, stout):
    def audit_of(text, spec=None, **survey):
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        return scantling.audit(spec or stout, tmp_path / "table.csv", survey=survey)

    return audit_of


@pytest.fixture(scope="session")
def saved_by_libreoffice(tmp_path_factory):
    """Opens workbooks in LibreOffice and saves them in another format."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    profile = tmp_path_factory.mktemp("profile").as_uri()

    def saved(paths, kind):
        folder = tmp_path_factory.mktemp("saved")
        command = ["soffice", f"-env:UserInstallation={profile}", "--headless", "--convert-to", kind]
        subprocess.run([*command, "--outdir", folder, *paths], check=True, capture_output=True, timeout=300)
        return [folder / f"{path.stem}.{kind.partition(':')[0]}" for path in paths]

    return saved
