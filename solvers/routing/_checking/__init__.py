"""The parts of the checker. Plain and slow, and with no code in common with the kernels."""
