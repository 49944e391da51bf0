"""Projects for tests, through the real loader."""

from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import dedent

import pytest
import yaml

from calcs.project.errors import ProjectError
from calcs.project.load import load


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):
    def ignore_aliases(self, data):
        return True


def _float(dumper, number):
    # A trailing zero keeps 1.235 from being refused as possible thousands.
    text = repr(float(number))
    return dumper.represent_str(text + "0" if len(text.partition(".")[2]) == 3 else text)


_Dumper.add_multi_representer(float, _float)
_Dumper.add_representer(float, _float)


def text_of(source):
    """The YAML of a mapping, which may leave out `format` and `project`; or the text itself, dedented."""
    if isinstance(source, str):
        return dedent(source)
    whole = {"format": 1, "project": {"name": "Prueba"}, **source}
    return yaml.dump(whole, Dumper=_Dumper, allow_unicode=True, sort_keys=False)


def project_from(source, files=None):
    """Load YAML text or a mapping. `files` gives the text or bytes of files beside it, by name."""
    with TemporaryDirectory() as folder:
        for name, content in {"project.yaml": text_of(source), **(files or {})}.items():
            (Path(folder) / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load(Path(folder) / "project.yaml")


def refusal(source, files=None):
    """The problems of a project that must be refused."""
    with pytest.raises(ProjectError) as raised:
        project_from(source, files)
    return raised.value.problems
