"""What a user supplies, read into subjects, with an account of all that was not used."""
