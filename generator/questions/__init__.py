"""The questions that are asked of permutations: where one lies, routes, and E-sets."""
