import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis.extra.numpy import arrays
from skimage.measure import regionprops

from textsep.algorithms.steps.components import Components, Moments, band_width, ellipse_axis


@settings(derandomize=True, deadline=None, max_examples=40)
@given(arrays(bool, (9, 11)))
def test_moments_are_scikit_images(mask):
    parts = Components.of(mask)
    moments = parts.regions(parts.areas > 0).moments
    expected = [(r.area, *r.centroid, r.axis_major_length, r.axis_minor_length) for r in regionprops(parts.labels)]
    axes = ellipse_axis(moments.major_variance), ellipse_axis(moments.minor_variance)
    found = np.column_stack((moments.area, moments.centre.imag, moments.centre.real, *axes))
    assert found == pytest.approx(np.reshape(expected, (-1, 5)), abs=1e-5)


def test_joined_moments_are_those_of_the_union():
    mask = np.zeros((12, 30), bool)
    mask[2:6, 3:9] = mask[5:10, 15:18] = True
    parts = Components.of(mask)
    regions = parts.regions(parts.areas > 0)
    each, whole = regions.moments, Moments.of(regions.points)
    for joined in (each.joined(np.zeros(2, int), 1)[0], each[0] + each[1]):
        assert vars(joined) == pytest.approx(vars(whole))


def test_a_bars_length_breadth_and_heading():
    moments = Moments.of((np.arange(3) + 1j * np.arange(10)[:, None]).ravel())
    assert (band_width(moments.major_variance), band_width(moments.minor_variance)) == pytest.approx((10, 3))
    assert abs(moments.heading.imag) == pytest.approx(1)
