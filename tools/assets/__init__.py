"""Builds the game's pictures and sounds from the text under assets/source."""
