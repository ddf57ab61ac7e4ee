"""What every kind of problem needs to turn its tables into values."""
