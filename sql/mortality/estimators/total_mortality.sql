-- The share of discards that die: at the vessel, or after release.
-- Courtney (2014), SEDAR39-DW-21: total = at_vessel + delayed × (1 − at_vessel).
create macro total_mortality(at_vessel, delayed) as at_vessel + delayed * (1 - at_vessel);
