-- The observed years that a back-calculation's bootstrap resamples. One row is a rule, species,
-- measure, fate, group of strata and year.
-- rate_top [none]: The year's discards for a pooled rate; else the sum of its rates.
-- rate_bottom [none]: The year's denominator for a pooled rate; else the number of its rates.
create view sampling_past_years as
select
    p.study,
    p.rule,
    p.species,
    p.measure,
    p.fate,
    p.rate_group,
    p.year,
    sum(case when r.backcalculate_rate = 'pooled' then p.observed else p.rate end) as rate_top,
    sum(case when r.backcalculate_rate = 'pooled' then p.denominator else 1 end) as rate_bottom
from discard_past_rates as p
inner join discard_rules as r using (study, rule)
where p.observed is not null
group by p.study, p.rule, p.species, p.measure, p.fate, p.rate_group, p.year;
