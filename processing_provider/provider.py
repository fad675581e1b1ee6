from __future__ import annotations

from ..tools.catalogue import TOOLS
from .algorithm import Algorithm
from .lifetime import Description, LastingProvider
from .models import MODELS, Model


class Provider(Description):
    def __init__(self) -> None:
        super().__init__()
        self.lasting = LastingProvider()

    def loadAlgorithms(self) -> None:
        for tool in TOOLS.values():
            self.addAlgorithm(Algorithm(tool, self.lasting))
        for model_id in MODELS:
            self.addAlgorithm(Model(model_id, self.lasting))
