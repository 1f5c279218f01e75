"""What rests on results that take too long to compute in a build, and are stored in data/."""
