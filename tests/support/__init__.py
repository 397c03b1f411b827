"""Plans, layers and outside data for the tests and the benchmarks."""
