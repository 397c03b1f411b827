"""How the searches for landmarks divide their time. `Stop` says how the numbers are read."""


class Placing:
    TEST_RESERVE = 1  # the test on fresh poses takes about as long as setting the scene did
    SEARCH = 0.85  # the rest centres the landmarks and writes them
    SEARCH_BEFORE_CURVE = 0.5  # the curve solves the problem again for many budgets
    TRAINING = 0.55  # of the search: missed poses cost more coverage than a longer last search gains
    CURVE = 0.85  # the rest writes it


class Training:
    ROUND = 0.3  # it only has to show which poses are missed, and several rounds follow


class Choosing:
    FULL_UNDER_BUDGET = 0.3  # it is thrown away if it does not fit the budget
    RELAXED = 0.3  # landmarks that may overlap, which is quick and often the answer
    EXCLUSIONS = 0.6  # the groups where they do overlap
    SERVED_BOUND = 0.6  # a new bound, where poses had to be given up
    RELAXED_PARTIAL = 0.55  # under a budget it is the harder problem, and gives the only bound
    PROGRAM = 0.9  # the rest is for its overrun


class Tracing:
    BOUNDS = 0.3  # at a few budgets; they show which points need no solving
    POINT_GENEROSITY = 3  # times a point's even share, since most are skipped
    POINT_AT_LEAST = 0.1  # less would solve none of them
