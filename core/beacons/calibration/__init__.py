"""The multi-wall model fitted to a survey."""
