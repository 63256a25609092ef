-- The chance that an animal dies naturally while followed, at natural mortality m per year, if its
-- follow-up is drawn from the list of days.
create macro natural_death_risk(days, m) as
list_avg(list_transform(days, lambda followed: 1 - exp(-m * followed / 365)));
