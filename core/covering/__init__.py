"""Covering and partitioning by facet expansion."""
