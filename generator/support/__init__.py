"""What every floor needs: errors, limits, ranges, paths, progress, TeX and the pool."""
