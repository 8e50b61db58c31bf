import pytest

from twophase.notebook import records


class Outputs(list):
    def html(self):
        return "".join(output["data"].get("text/html", "") for output in self)

    def recorded(self, key):
        return list(records({"cells": [{"outputs": self}]}, key))


@pytest.fixture
def shown(monkeypatch):
    outputs = Outputs()
    monkeypatch.setattr(
        "IPython.display.display",
        lambda data, raw, metadata: outputs.append({"data": data, "metadata": metadata}),
    )
    return outputs
