"""Processes, exit codes and faults."""
