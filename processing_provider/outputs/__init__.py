"""From results to tables, and from those to layers and files, all of them or none."""
