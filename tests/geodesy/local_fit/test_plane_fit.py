"""plane.fit raises only the core's own error, which names the cause."""

import numpy as np
import pytest

from korea_geodesy.geodesy.local_fit import plane
from korea_geodesy.geodesy.messages import GeodesyError

SQUARE = np.array([[0.0, 0], [0, 100], [100, 100], [100, 0]])


def with_second(value):
    """Return the square with both coordinates of its second corner replaced by a value."""
    return np.where(np.arange(4)[:, None] == 1, value, SQUARE)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"model": "similarity"}, "helmert, rigid, affine"),
        ({"source": with_second(np.nan)}, "finite coordinate: 2."),
        ({"target": with_second(np.inf)}, "finite coordinate: 2."),
        ({"target": with_second(1e200)}, "finite coordinate: 2."),
        ({"target": SQUARE[:3]}, "same number of points"),
        ({"source": SQUARE.T, "target": SQUARE.T}, "a row of north and east"),
        ({"unit": 0}, "above zero"),
        ({"source": SQUARE[:, [0, 0]], "model": "affine"}, "not on one line"),
        ({"source": SQUARE[:0], "target": SQUARE[:0]}, "do not determine"),
    ],
)
def test_what_cannot_be_fitted_is_named(changes, words):
    with pytest.raises(GeodesyError) as caught:
        plane.fit(**{"source": SQUARE, "target": SQUARE + 5} | changes)
    assert words in str(caught.value)
