"""Real cameras: models from a catalogue, heights, detail and cost."""
