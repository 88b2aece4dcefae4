"""What every part needs: files in any encoding, YAML that remembers its lines, notes and the cache."""
