"""How the search of one space spends its turn."""

#: Of choosing and checking, in one go.
MOST_ROUNDS = 300


class Schedule:
    """Each part may take this share of the time that is left when it begins."""

    SLIDING = 0.8  # while it saves devices, nothing saves them faster
    SLIDING_AGAIN = 0.2  # after a turn in which it saved none
    AFTER_A_SLIDE = 0.15  # closing its gaps, with time left for more slides
    REST_IN_A_HALL = 0.2  # where sliding goes well among many devices, proving gains little and would take it all
    PROVING = 0.6  # the rest turns its last choice into a full cover

    MENDING = 0.2  # in a round of proving: the last choice often meets the bound again after a few swaps
    FACES = 0.4  # the cover of the overlay, which gives the bound
    CANDIDATES = 0.6  # the cover of real positions, with time left to check it
    SETTLING_ROUND = 0.3  # each check brings new witnesses, so several rounds are needed
