"""Has LibreOffice recalculate or print files, in a profile of its own."""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

ALWAYS_RECALCULATE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>
"""


def convert(soffice, files, suffix, to, timeout=600):
    """Each of `files`, a dict of bytes, in the format `to`. One start of LibreOffice does all."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        settings = folder / "profile" / "user" / "registrymodifications.xcu"
        settings.parent.mkdir(parents=True)
        settings.write_text(ALWAYS_RECALCULATE)
        paths = {key: folder / f"{index}.{suffix}" for index, key in enumerate(files)}
        for key, path in paths.items():
            path.write_bytes(files[key])
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        options = ["--headless", "--convert-to", to, "--outdir", folder / "out"]
        command = [soffice, profile, *options, *paths.values()]
        subprocess.run(command, check=True, capture_output=True, timeout=timeout)
        return {
            key: (folder / "out" / f"{path.stem}.{to}").read_bytes() for key, path in paths.items()
        }


def recalculate(soffice, workbooks):
    """Each of `workbooks`, a dict of bytes, with what LibreOffice makes of every formula."""
    return convert(soffice, workbooks, "xlsx", "xlsx")
