"""Specs, read strictly against what the packs declare."""
