"""Rule packs: read from YAML, checked, and linked into one graph. Nothing here knows what the rules are about."""
