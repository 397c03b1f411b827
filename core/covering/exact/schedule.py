"""How the exact method divides its time. `Stop` says how the numbers are read."""

#: Of choosing and checking, in one go.
MOST_ROUNDS = 300


class Whole:
    """The whole building."""

    AUDIT_RESERVE = 0.15  # for measuring the result
    SEARCH = 0.85  # the rest goes to late bounds and to hardening
    PATIENCE = 0.25  # of the time limit: a saved device can be long in coming
    LATE_BOUNDS = 0.5  # for the spaces whose search had no time for one
    HARDENING = 0.75  # it can stop after any device, but not within one

    SHEETS_RESERVE = 1  # under a budget or target: cutting the facets takes as long as the first plan did
    SEARCH_AS_START = 0.4  # the full cover is then only a start
    PARTIAL = 0.9  # the rest is for its overrun
    PARTIAL_CHOICE = 0.4  # it may be repeated with a higher aim
    PARTIAL_BOUND = 0.7  # the last search


class Turn:
    """One turn of one space."""

    SLIDING = 0.8  # while it saves devices, nothing saves them faster
    SLIDING_AGAIN = 0.2  # after a turn in which it saved none
    AFTER_A_SLIDE = 0.15  # closing its gaps, with time left for more slides
    REST_IN_A_HALL = 0.2  # where sliding goes well among many devices, proving gains little and would take it all
    PROVING = 0.6  # the rest turns its last choice into a full cover

    MENDING = 0.2  # in a round of proving: the last choice often meets the bound again after a few swaps
    FACES = 0.4  # the cover of the overlay, which gives the bound
    CANDIDATES = 0.6  # the cover of real positions, with time left to check it
    SETTLING_ROUND = 0.3  # each check brings new witnesses, so several rounds are needed
