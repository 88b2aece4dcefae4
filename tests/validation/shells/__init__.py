"""The shell referee: CalculiX models of decks, which share no code or assumption with the rules. Units are in and kip."""
