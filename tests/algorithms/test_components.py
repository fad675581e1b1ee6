import cv2
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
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


@settings(derandomize=True, deadline=None, max_examples=10)
@given(st.integers(0, 10**6), st.floats(0.1, 3))
def test_a_large_sparse_mask_is_measured_as_opencv_does(seed, blur):
    field = cv2.GaussianBlur(np.random.default_rng(seed).random((260, 300)), (0, 0), blur)
    mask = field > np.quantile(field, 0.95)
    _, labels, stats, centres = cv2.connectedComponentsWithStats(mask.view(np.uint8))
    parts = Components.of(mask)
    assert (parts.labels == labels).all()
    assert (np.column_stack((parts.boxes, parts.areas, parts.centres))[1:] == np.hstack((stats, centres))[1:]).all()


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
