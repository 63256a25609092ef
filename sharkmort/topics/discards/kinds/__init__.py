"""The kinds of data that observers and fleets give."""
