"""The command line. Commands import what they need when they run, and compute nothing."""
