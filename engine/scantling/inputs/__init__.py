"""What a user supplies, read into values: `spec` reads the YAML file, and `tables` the rows of an audit."""
