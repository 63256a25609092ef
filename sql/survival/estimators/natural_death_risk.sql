-- The chance of a natural death within so many days, at natural mortality m per year.
create macro natural_death_risk(days, m) as 1 - exp(-m * days / 365);
