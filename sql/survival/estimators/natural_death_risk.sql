-- The chance of a natural death within so many days, at natural mortality m per year.
-- Bowlby et al. (2021): r = 1 − exp(−M t / 365).
create macro natural_death_risk(days, m) as 1 - exp(-m * days / 365);
