"""The sets of parameters that algorithms share."""
