-- The rates at which years without observers are back-calculated. One row is a rule, species,
-- measure, fate and group of strata.
-- rates_used [rates]: Number of strata, or years, that the rate comes from.
-- is_incomplete [none]: Whether a discard behind the rate lacks its number or weight.
create view discard_backcalculation_rates as
select
    p.study,
    p.rule,
    p.species,
    p.measure,
    p.fate,
    p.rate_group,
    r.backcalculate_rate,
    r.backcalculate_from,
    r.backcalculate_to,
    count(*) as rates_used,
    count(p.observed) < count(*) as is_incomplete,
    case
        when count(p.observed) < count(*) then null
        when r.backcalculate_rate = 'mean_of_strata' then avg(p.rate)
        when r.backcalculate_rate = 'median_of_years' then median(p.rate)
        else quotient(sum(p.observed), sum(p.denominator))
    end as rate
from discard_past_rates as p
inner join discard_rules as r on p.study = r.study and p.rule = r.rule
group by
    p.study, p.rule, p.species, p.measure, p.fate, p.rate_group,
    r.backcalculate_rate, r.backcalculate_from, r.backcalculate_to;
