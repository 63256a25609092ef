-- The chance that the study would see so few natural deaths, if natural mortality were m. One row
-- is a rule, a level of its by, a value of m and a number of deaths.
-- species [none]: Species of the animals; NULL if there are several.
-- n [animals]: Animals followed.
-- natural_deaths [animals]: Deaths whose cause is given as natural.
-- expected_deaths [animals]: Natural deaths expected at this m.
-- chance [probability]: Chance of at most that many natural deaths, in closed form.
-- longevity_years [years]: The age that 1.5% of animals reach at this m.
create view survival_natural_deaths as
with followed as (
    select
        study,
        rule,
        level,
        case when count(distinct coalesce(species, '')) = 1 then min(species) end as species,
        count(*) as n,
        count(*) filter (where cause = 'natural') as natural_deaths,
        list_sort(list(days)) as follow_up
    from survival_animals
    where in_curves
    group by study, rule, level
),

risks as (
    select
        f.* exclude (follow_up),
        s.m,
        s.at_most,
        s.runs,
        s.simulated_chance,
        natural_death_risk(f.follow_up, s.m) as risk
    from followed as f
    inner join survival_simulations as s
        on f.study = s.study and f.rule = s.rule and f.level is not distinct from s.level
)

select
    study,
    rule,
    species,
    level,
    n,
    natural_deaths,
    m,
    at_most,
    n * risk as expected_deaths,
    cast(natural_death_chance(at_most, n, risk) as double) as chance,
    simulated_chance,
    runs,
    longevity_from_m(m) as longevity_years
from risks;
