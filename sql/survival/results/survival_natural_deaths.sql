-- The chance that the study would see so few natural deaths, if natural mortality were m. One row
-- is a rule, a level of its by, a value of m and a number of deaths.
-- species [none]: Species of the animals; NULL if there are several.
-- n [animals]: Animals followed.
-- natural_deaths [animals]: Deaths whose cause is given as natural.
-- expected_deaths [animals]: Natural deaths expected at this m.
-- chance [probability]: Chance of at most that many natural deaths, in closed form.
-- longevity_years [years]: The age that 1.5% of animals reach at this m.
create view survival_natural_deaths as
with rates as (
    select distinct
        study,
        rule,
        m
    from survival_simulations
),

risks as (
    select
        study,
        rule,
        a.level,
        r.m,
        case
            when count(a.species) = count(*) and min(a.species) = max(a.species) then min(a.species)
        end as species,
        count(*) as n,
        count(*) filter (where a.cause = 'natural') as natural_deaths,
        avg(natural_death_risk(a.days, r.m)) as risk
    from survival_animals as a
    inner join rates as r using (study, rule)
    where a.in_curves
    group by study, rule, a.level, r.m
)

select
    r.study,
    r.rule,
    r.species,
    r.level,
    r.n,
    r.natural_deaths,
    r.m,
    s.at_most,
    r.n * r.risk as expected_deaths,
    cast(natural_death_chance(s.at_most, r.n, r.risk) as double) as chance,
    s.simulated_chance,
    s.runs,
    longevity_from_m(r.m) as longevity_years
from risks as r
inner join survival_simulations as s
    on r.study = s.study and r.rule = s.rule and r.m = s.m and r.level is not distinct from s.level;
