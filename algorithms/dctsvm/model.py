"""A linear SVM on a Nyström approximation of the Gaussian kernel, stored as JSON."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..method import Array, Mask
from .transform import FEATURES

SHIPPED = Path(__file__).with_name("model.json")
FORMAT, VERSION = "textsep-dctsvm", 1
CENTRES, BATCH, LARGEST_FILE = 128, 2048, 2**24


@dataclass(frozen=True)
class Model:
    centres: Array
    weights: Array
    gamma: float
    bias: float

    @classmethod
    def fit(cls, features: Array, is_text: Mask) -> Model:
        from sklearn.cluster import KMeans
        from sklearn.kernel_approximation import Nystroem
        from sklearn.svm import LinearSVC

        distinct = np.unique(features[:: 1 + len(features) // 20000].astype(float), axis=0)
        centres = KMeans(min(CENTRES, len(distinct)), n_init=1, random_state=0).fit(distinct).cluster_centers_
        gamma = 0.5 / max(1e-6, float(features.var(axis=0).sum()))
        kernel = Nystroem(gamma=gamma, n_components=len(centres), random_state=0).fit(centres)
        svm = LinearSVC(C=10, dual=False).fit(kernel.transform(features.astype(float)), is_text)
        return cls(kernel.components_, kernel.normalization_.T @ svm.coef_[0], gamma, float(svm.intercept_[0]))

    def decide(self, features: Array) -> Array:
        """Positive for text."""
        centres, weights = self.centres.astype(np.float32), self.weights.astype(np.float32)
        towards, offsets = centres.T * np.float32(2 * self.gamma), (centres * centres).sum(axis=1) * -self.gamma
        decisions = np.empty(len(features), np.float32)
        for start in range(0, len(features), BATCH):
            batch = features[start : start + BATCH]
            exponents = batch @ towards
            exponents += offsets
            exponents -= self.gamma * (batch * batch).sum(axis=1, keepdims=True)
            decisions[start : start + BATCH] = np.exp(exponents, out=exponents) @ weights
        return decisions + self.bias

    def text(self) -> str:
        numbers = {"centres": self.centres.round(6).tolist(), "weights": self.weights.round(6).tolist()}
        return (
            json.dumps({"format": FORMAT, "version": VERSION, "gamma": self.gamma, "bias": self.bias, **numbers}) + "\n"
        )

    @classmethod
    def read(cls, path: str | Path) -> Model:
        try:
            with open(path, "rb") as file:
                stored = json.loads(file.read(LARGEST_FILE))
            if stored["format"] == FORMAT and stored["version"] > VERSION:
                raise InputError(tr("{path} is from a newer textsep; update textsep to use it.", path=path))
            arrays = [np.array(stored[name], float) for name in ("centres", "weights", "gamma", "bias")]
            centres, weights, gamma, bias = arrays
            fits = weights.ndim == 1 and centres.shape == (len(weights), FEATURES) and gamma > 0
            if stored["format"] != FORMAT or stored["version"] != VERSION or not fits:
                raise ValueError("foreign")
            if not all(np.isfinite(array).all() for array in arrays):
                raise ValueError("damaged")
            return cls(centres, weights, float(gamma), float(bias))
        except FileNotFoundError as error:
            raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
        except (OSError, ValueError, KeyError, TypeError, RecursionError) as error:
            raise InputError(
                tr("{path} is damaged or not a dctsvm model; make one with traindctsvm.", path=path)
            ) from error
