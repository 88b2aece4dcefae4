"""The shell referee: CalculiX models of decks, which share no code with the rules. Units are in and kip."""
