"""A run that must be refused."""

import re

import pytest
from qgis.core import QgsProcessingException
from shapely import box

from support.layers import layer, run

ROOM = box(0, 0, 5, 5)


def refusal(algorithm="placedevices", **given):
    """The message, which has to be one sentence of the form 'cause: cure.'"""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **{"INPUT": layer([ROOM]), **given})
    message = str(caught.value).strip().removeprefix("Unable to execute algorithm\n")
    assert re.fullmatch(r"[^\n]+: [^\n]+\.", message), message
    return message
