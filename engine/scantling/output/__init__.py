"""Views of a Result. Nothing here computes an engineering value."""
