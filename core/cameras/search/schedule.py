"""How a camera design divides its time. `Stop` says how the numbers are read."""


class Designing:
    FINISHING = 1.2  # times the time to the first answer: the last audit, the bands and the writing
    SEARCH = 0.7
    STEADYING = 0.2  # the rest goes to the bound


class Searching:
    RECOMBINING = 0.08  # of what is left, each time


class Bounding:
    PRICES = 0.2
    RIVALS = 0.5  # they must be listed and priced in the rest
