"""One definition for each table, and one writer for each format."""
