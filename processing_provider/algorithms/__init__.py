"""One algorithm a file: it declares, reads, makes one call into the engine, and writes."""
