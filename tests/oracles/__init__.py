"""Checkers that share no code with the plugin, and import nothing of it."""
