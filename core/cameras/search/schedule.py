"""How a camera design divides its time. `Stop` says how the numbers are read."""


class Designing:
    FINISHING = 5  # audits: the last one, the trial with errors, the bands and the writing
    SPARE = 0.04  # of the time limit, besides: steps overrun their phases
    SEARCH = 0.62
    STEADYING = 0.17
    BOUND = 0.92  # its steps may overrun


class Searching:
    RECOMBINING = 0.08  # of what is left, each time


class Bounding:
    LISTING = 0.8  # the rest is for the prices that prove the bound
    PRICES = 0.25  # of that, after each pass
    LAST_PRICES = 0.6  # the rest rules out mixes of models
