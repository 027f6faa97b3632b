import pytest
from build_zip import build


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    return build(tmp_path_factory.mktemp("zip") / "controlfit.zip")
