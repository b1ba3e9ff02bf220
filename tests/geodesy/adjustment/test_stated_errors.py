"""The 95% regions of the three adjustments hold the truth, however few the degrees of freedom."""

import pytest
from coverage_trials import gnss_trial, levelling_trial, share_held, traverse_trial

pytestmark = pytest.mark.slow

TRIALS = 400
# A share of 95% falls this low in so many trials once in 700 times.
LEAST_SHARE = 0.95 - 3 * (0.95 * 0.05 / TRIALS) ** 0.5


@pytest.mark.parametrize(("freedom", "errors_are_weights"), [(1, False), (1, True), (3, False), (3, True), (10, True)])
def test_a_traverses_ellipses_hold(freedom, errors_are_weights):
    assert LEAST_SHARE < share_held(traverse_trial, TRIALS, freedom, errors_are_weights) < 0.995


@pytest.mark.parametrize("freedom", [1, 2, 3, 10])
def test_levelled_heights_lie_within_their_errors(freedom):
    assert LEAST_SHARE < share_held(levelling_trial, TRIALS, freedom) < 0.995


@pytest.mark.parametrize("freedom", [3, 6, 12])
def test_gnss_ellipses_hold(freedom):
    assert LEAST_SHARE < share_held(gnss_trial, TRIALS, freedom) < 0.995
