"""How the searches on a cover problem divide their time. `Stop` says how the numbers are read."""


class Solving:
    FIRST_COVER = 0.3  # getting greed past its conflicts, before any search has begun
    JOINING = 0.3  # reducing the parts that a budget or target ties together
    GOAL_UNDER_BUDGET = 0.5  # if the goal then costs too much, the most coverage needs the other half


class Rounds:
    PATIENCE = 0.1  # of the time limit: so long with no gain ends the rounds
    GENEROSITY = 2  # most searches need far less than their even share, so each may take so many times that


class Minimum:
    REDUCING = 0.36  # it speeds up all that follows, but may find nothing
    RELAXING = 0.4  # the bound, which often ends the search at once
    RELAXING_LARGE = 0.25  # there the bound seldom meets the answer, and the search needs the time
    FIRST_PROGRAM = 0.5  # a small part is mostly solved by it
    LOCAL_SEARCH = 0.7  # it finds most of the savings
    PROGRAM = 0.7  # back ends overrun their limit


class Maximum:
    BOUND = 0.3  # first, so that the search can stop when it gets there
    LOCAL_SEARCH = 0.7  # the rest goes to the program


class ForTarget:
    SHRINKING = 0.6  # first, since the bound is aimed at one column fewer than the answer
    BOUND = 0.5  # the rest goes to the program


class Costed:
    LOCAL_SEARCH = 0.4  # first, so that the program knows which of its two questions to ask
    BOUND = 0.3  # the rest goes to the program


class Mending:
    FIRST_COVER = 0.4  # it is only the fallback for the moves
    ONE_SIZE = 0.4  # if no cover of this size is found, larger ones are tried


class Conflicts:
    HOPELESS_ROWS = 0.3  # finding them only spares the search, which needs the rest


class Bounding:
    PRICES = 0.9  # the rest improves them by subgradient steps, or sums them up
