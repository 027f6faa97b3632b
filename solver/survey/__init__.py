"""Survey computations around the fit: angles, pairing, means, stake-out, grid to ground."""
