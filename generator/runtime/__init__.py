"""Processes, exit codes, and the reports of bugs."""
