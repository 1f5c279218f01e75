"""Ratios of running times, each from one run on one machine: `make bench`."""
