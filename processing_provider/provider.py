from __future__ import annotations

from ..tools.catalogue import TOOLS
from .algorithm import Algorithm
from .home import Description, Home
from .models import MODELS, Model


class Provider(Description):
    def __init__(self) -> None:
        super().__init__()
        self.home = Home()

    def loadAlgorithms(self) -> None:
        for tool in TOOLS.values():
            self.addAlgorithm(Algorithm(tool, self.home))
        for model_id in MODELS:
            self.addAlgorithm(Model(model_id, self.home))
