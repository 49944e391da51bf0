"""From bytes and typed text to values. Knows nothing of the model."""
