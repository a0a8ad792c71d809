import pytest

from tests.support.echo import Rig


@pytest.fixture(params=["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"])
def rig(request):
    """The behaviour is the same in every version."""
    return Rig(version=request.param)
