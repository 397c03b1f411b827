"""Kept for scripts. New code imports `indoor_planner.api`."""

from ...cells.partition import Cell, Partition, Rule, partition

__all__ = ["Cell", "Partition", "Rule", "partition"]
