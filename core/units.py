"""Metres in other units of length."""

CENTIMETRE, MILLIMETRE, FOOT, INCH = 0.01, 0.001, 0.3048, 0.0254
#: Of latitude, roughly.
DEGREE = 111_320.0
