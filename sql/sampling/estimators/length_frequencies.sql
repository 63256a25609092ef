-- Animals measured in each length class, not raised to the fleet. One row is a rule, species, year,
-- level and class with any; rule is NULL in a study with no [[lengths]] rule.
-- from_cm [cm]: Least fork length of the class.
-- to_cm [cm]: Fork length at which the next class starts.
-- number [animals]: Animals measured.
-- share [proportion]: Their share of those of the species, year and level.
-- vessels_observed [vessels]: Vessels on which they were measured; NULL if unknown.
create view length_frequencies as
with classes as (
    select
        study,
        rule,
        species,
        year,
        level,
        bin_cm,
        floor(round(fork_length_cm / bin_cm, 9)) as class,
        sum(number) as number,
        nullif(count(distinct vessel), 0) as vessels_observed
    from measured_animals
    group by all
)

select
    study,
    rule,
    species,
    year,
    level,
    round(class * bin_cm, 9) as from_cm,
    round((class + 1) * bin_cm, 9) as to_cm,
    number,
    number / sum(number) over (partition by study, rule, species, year, level) as share,
    vessels_observed
from classes;
