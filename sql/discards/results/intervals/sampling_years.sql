-- Each year's estimate, with what decides the interval that it can have. One row is a rule,
-- species, measure, fate and year.
-- is_from_totals [none]: Whether observer totals, and not records, are behind any of the estimate.
-- is_census [none]: Whether as many units were observed as the fleet made, and none is borrowed.
-- one_animal [measure]: 1 by number; by weight, the mean weight of an animal where that is known.
-- mean_catch [measure]: Mean discards of a unit that had any, over all years; of the other fate if this one was never seen.
create view sampling_years as
with from_totals as (
    select
        study,
        rule,
        year
    from discard_designs
    where source = 'totals'
    union
    select
        p.study,
        p.rule,
        p.year
    from internal.discard_lenders as p
    inner join discard_designs as d
        on p.study = d.study and p.rule = d.rule and p.donor_year = d.year
            and p.donor_stratum = d.stratum
    where d.source = 'totals'
),

catches as (
    select
        study,
        rule,
        species,
        measure,
        sum(observed order by year, stratum) filter (where fate = 'live')
        / sum(positives) filter (where fate = 'live') as live,
        sum(observed order by year, stratum) filter (where fate = 'dead')
        / sum(positives) filter (where fate = 'dead') as dead
    from discard_sums
    where positives > 0
    group by study, rule, species, measure
),

weights as (
    select
        w.study,
        w.rule,
        w.species,
        sum(w.observed order by w.observed) / sum(n.observed order by n.observed) as animal_kg
    from discard_sums as w
    inner join discard_sums as n using (study, rule, species, fate, year, stratum)
    where w.measure = 'weight_kg' and n.measure = 'number' and w.observed > 0 and n.observed > 0
    group by w.study, w.rule, w.species
)

select
    y.study,
    y.rule,
    y.species,
    y.measure,
    y.fate,
    y.year,
    y.estimate,
    y.variance,
    y.observed,
    y.units_observed,
    y.basis,
    y.reason,
    t.year is not null as is_from_totals,
    y.basis = 'observed' and y.unobserved_share = 0 and y.units_observed = y.units_fleet
        as is_census,
    case when y.measure = 'number' then 1 else coalesce(w.animal_kg, s.mean_weight_kg) end
        as one_animal,
    case y.fate
        when 'live' then coalesce(c.live, c.dead)
        when 'dead' then coalesce(c.dead, c.live)
        else greatest(c.live, c.dead)
    end as mean_catch
from discard_years as y
inner join discard_species as s using (study, rule, species)
left join from_totals as t using (study, rule, year)
left join weights as w using (study, rule, species)
left join catches as c using (study, rule, species, measure);
