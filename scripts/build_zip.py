"""Builds the zip that QGIS installs."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from catalogue import CATALOGUES
from checkout import ROOT, source_files
from manual_html import html_name, html_page

_DATA = ("LICENSE", "README.md", "plugin/icons/*", "plugin/models/*", "docs/**/*", "examples/**/*")


def build(target: Path, addresses: dict[str, str] | None = None) -> Path:
    """``addresses`` are metadata's repository, tracker and homepage."""
    paths = source_files() + [path for pattern in _DATA for path in sorted(ROOT.glob(pattern))]
    files = {p.relative_to(ROOT).as_posix(): p.read_bytes() for p in paths if p.is_file()}
    for page in [name for name in files if name.endswith(".md")]:
        files[html_name(page)] = html_page(page, files[page].decode()).encode()
        if page != "README.md":
            del files[page]
    files.update({f"i18n/{path.stem}.qm": _compiled(path) for path in CATALOGUES})
    lines = [f"{key}={url.replace('%', '%%')}\n" for key, url in (addresses or {}).items()]
    files["metadata.txt"] = (ROOT / "metadata.txt").read_bytes() + "".join(lines).encode()
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(f"controlfit/{name}")  # without a date, so that builds repeat
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return target


def _compiled(catalogue: Path) -> bytes:
    commands = ("/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease", "lrelease")
    compiler = next(filter(None, map(shutil.which, commands)), None)
    if compiler is None:
        raise SystemExit("Qt's lrelease is needed to compile the translations.")
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "catalogue.qm")
        subprocess.run([compiler, "-silent", catalogue, "-qm", output], check=True)
        return output.read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=ROOT / "dist/controlfit.zip")
    parser.add_argument("--repository", help="the public address, which a published zip needs")
    parser.add_argument("--tracker", help="default: the repository's /issues")
    parser.add_argument("--homepage", help="default: the repository")
    given = parser.parse_args()
    addresses = {
        "repository": given.repository,
        "tracker": given.tracker or (given.repository and f"{given.repository.rstrip('/')}/issues"),
        "homepage": given.homepage or given.repository,
    }
    print(build(given.output, {key: url for key, url in addresses.items() if url}))


if __name__ == "__main__":
    main()
