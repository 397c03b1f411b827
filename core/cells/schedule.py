"""How the searches for cells divide their time. `Stop` says how the numbers are read."""


class Cutting:
    WHOLE_FLOOR = 0.9  # the rest checks and measures the cells
    BEFORE_BUDGET = 0.45  # choosing within a budget takes as long again
    BEFORE_DISCS = 0.15  # with a range, most cells come from the discs and not from the cuts
    DISCS_RESERVE = 0.05  # for making cells of the discs
    WITHIN_BUDGET = 0.9  # the rest lets the chosen cells spread
    OFFERS = 0.1  # one room's candidates for the budget, with many rooms to come


class Convex:
    MESH = 0.4  # trying meshes, in the first turn only
    EXPANSIONS = 0.5  # the other half goes to the fewest cuts
    GROWING = 0.4  # of that: the program needs the rest
    CUTS_ROUND = 0.7  # a round may find new dents, which need another


class Seeded:
    COVER = 0.4  # cells that may overlap, which give a start and a bound
    PROGRAM = 0.5  # back ends overrun their limit


class UnderBudget:
    COVER = 0.5  # cells that may overlap; making them disjoint needs the other half
