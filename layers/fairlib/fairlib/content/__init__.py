"""What the bytes of a data file show: its real type, its members and its variables. Nothing here fetches."""
