"""Given mangled input, each parser either accepts it or raises GeodesyError."""

import pytest
from fuzzing import PARSERS, fuzz


@pytest.mark.parametrize("name", PARSERS)
@pytest.mark.slow
def test_mangled_input_raises_only_our_own_error(name, tmp_path):
    accepted, refused = fuzz(name, tmp_path, range(600))
    assert accepted
    assert refused
