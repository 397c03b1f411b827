"""How the searches for beacons divide their time. `Stop` says how the numbers are read."""


class Placing:
    HEAT_MAP_RESERVE = 1  # it takes about as long as the signal matrix did
    PIXEL_HEAT_MAP_RESERVE = 0.2  # on pixels, most of it is known already
    FULL_COVER = 0.85  # the rest measures the result on fresh points
    FULL_COVER_ON_PIXELS = 0.95  # there the measuring is quick
    FULL_COVER_AS_START = 0.5  # a budget or target needs its own search after it
    PARTIAL_RESERVE = 0.4  # for measuring the choices against each other
    PARTIAL = 0.75  # the rest finds the gaps
    REASONS = 0.2  # gaps that were not asked about take the reason of their neighbours


class Covering:
    #: For each search: its share, and the most rounds of checking and mending after it. Early ones lack most rows.
    STAGES = ((0.15, 3), (0.25, 3), (0.35, 40))
    #: Where the set-up took much of the limit, three searches would each end before they gain.
    HURRIED_STAGES = ((0.5, 40),)
    TOP_UP_RESERVE = 0.3  # for checking fresh points once more
    TOP_UP_RESERVE_WITH_HDOP = 1  # a poor HDOP takes several rounds to mend
    SEARCH = 0.9  # the rest tops up
    FAILURES = 0.1  # the rows for one round's gaps; those that are left out come up again
    MENDING_ROUND = 0.6  # a round that is cut short adds beacons, so it gets most of the time
    LATE_BOUND = 0.5  # where no search's bound applies any more; topping up follows
    TOP_UP_ROUND = 0.2  # several are needed
    TOP_UP_CHOICE = 0.3  # of that: finding the gaps takes most of it


class Partial:
    CHOICE = 0.9  # it gives the bound too; the rest measures it
    CHOICE_BEFORE_BOUND = 0.5  # a target on sampled points needs a second search for its bound
    BOUND = 0.8  # the rest is for its overrun


class Paper:
    SEARCH = 0.9  # the rest goes to the bound
    SEARCH_BEFORE_MENDING = 0.75  # and to topping up
    BOUND_BEFORE_MENDING = 0.4  # topping up needs the rest
    BOUND_ROWS = 0.4  # of the bound's time: collecting rows, the tightest first
    PORTFOLIO_RANDOM, PORTFOLIO_EVOLUTION = 0.15, 0.25  # the search with programs, which does best, gets the rest
    BIRTHS = 0.4  # the first population; the rest evolves it
    FIRST_LEVELS = 0.6  # level by level, before levels are redone
    FIRST_LEVELS_BEFORE_RANDOM = 0.7  # random steps are quicker than redoing levels
    ONE_LEVEL = 0.5  # so that another can be redone after it
    ONE_CALL = 1 / 3  # to the back end, but at least a second: later rounds need time too


class Designing:
    FIRST_COVER = 0.1  # it gives the bound too; the search improves on it far more quickly
    #: Each search ends with a simulation, which corrects its estimate of the accuracy for the next.
    FIRST_SEARCH, LATER_SEARCHES = 0.3, (0.4, 1)
    FIRST_RESERVE = 0.5  # until a simulation has been timed
    # These count simulations, at the time that the first took.
    FINISH = 2.3  # one after the last search, a part of one for topping up, and the claim
    CURVE = 2  # with the maps
    SHORTEST_SEARCH = 0.5  # a shorter one is not worth the simulation after it
