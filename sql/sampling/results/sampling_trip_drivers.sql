-- The trips that drive each estimate. One row is a rule, species, measure, fate, year and an
-- observed trip with discards, or a haul that names no trip. A pooled trip has a row in each year
-- that borrows it. Under a delta-lognormal rule, these are the parts of the ratio estimate.
-- haul [none]: Id of the haul, where it names no trip.
-- observed [measure]: The trip's discards.
-- contribution [measure]: What they add to the year's estimate.
-- share_of_year [proportion]: Its share of the year's estimate.
-- share_of_series [proportion]: Its share of the estimates of all years that are not back-calculated.
-- rank_in_year [none]: 1 for the greatest share of the year.
create view sampling_trip_drivers as
with by_trip as (
    select
        c.study,
        c.rule,
        c.species,
        c.measure,
        c.fate,
        r.year,
        u.trip,
        case when u.trip is null then u.haul end as haul,
        min(u.vessel) as vessel,
        min(u.file) as file,
        min(u.line) as line,
        sum(c.amount) as observed,
        sum(c.amount * r.raising) as contribution
    from discard_unit_catches as c
    inner join discard_units as u using (study, rule, unit_id)
    inner join sampling_raisings as r
        on c.study = r.study and c.rule = r.rule and c.species = r.species
            and c.measure = r.measure and c.year = r.donor_year and c.stratum = r.donor_stratum
    where r.raising > 0
    group by all
)

select
    t.study,
    t.rule,
    t.species,
    t.measure,
    t.fate,
    t.year,
    t.trip,
    t.haul,
    t.vessel,
    t.observed,
    t.contribution,
    t.contribution / sum(t.contribution) over years as share_of_year,
    t.contribution / sum(t.contribution) over (
        partition by t.study, t.rule, t.species, t.measure, t.fate
    ) as share_of_series,
    row_number() over (years order by round(t.contribution, 6) desc, t.trip asc, t.haul asc)
        as rank_in_year,
    t.file,
    t.line
from by_trip as t
inner join discard_years as y using (study, rule, species, measure, fate, year)
where y.estimate is not null
window years as (partition by t.study, t.rule, t.species, t.measure, t.fate, t.year);
