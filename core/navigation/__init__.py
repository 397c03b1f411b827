"""The navigation graph, and routes through the whole building."""
