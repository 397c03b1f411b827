"""The transmit powers that beacons commonly offer."""

#: dBm, in the order of the options of POWER.
POWERS = (4, 0, -4, -8, -12, -16, -20)

_FIRST_METRE = 59  # dB, with the antennas and the hand that holds the phone


def signal_at_1m(power: float) -> float:
    """A planning value in dBm. Real phones differ from it, and from each other, by 10 dB and more."""
    return float(power - _FIRST_METRE)
