"""The evidence: brute force, published values, and the paper's claims as checks."""
