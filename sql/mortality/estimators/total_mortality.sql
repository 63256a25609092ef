-- The share of discards that die: at the vessel, or after release.
create macro total_mortality(at_vessel, delayed) as at_vessel + delayed * (1 - at_vessel);
