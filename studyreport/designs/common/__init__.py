"""What two or more shapes of data share. No shape imports another."""
