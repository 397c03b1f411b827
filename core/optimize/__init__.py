"""The cover problem, its searches and bounds, and the solver back ends."""
