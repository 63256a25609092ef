-- The index that an [[advice]] rule takes from an [[index]] or a [[biomass]] rule.
-- stores: stored_advice_series
-- for each: advice
-- only if: index
with settings as (
    select * from advice_rules
    where study = $study and rule = $rule
),

surveyed as (
    select
        i.species,
        i.year,
        bool_or(i.biomass_t > 0) as has_estimate
    from settings as r
    inner join internal.biomass_inputs as i on r.study = i.study and r.index_rule = i.rule
    where not i.is_sum_of_areas and (i.biomass_t is not null or i.reason is not null)
    group by all
),

-- The years in which every survey of the rule covered all its areas.
complete as (
    select
        s.species,
        s.year
    from settings as r
    inner join biomass_surveyed as s on r.study = s.study and r.index_rule = s.rule
    where s.is_complete
    qualify count(distinct coalesce(s.survey, '')) over (partition by s.species, s.year)
        = count(distinct coalesce(s.survey, '')) over (partition by s.species)
),

offered as (
    select
        'index' as source,
        i.species,
        i.measure,
        i.year,
        i.cpue as value,
        true as is_surveyed
    from settings as r
    inner join abundance_indices as i on r.study = i.study and r.index_rule = i.rule
    union all
    -- The smoother fills the years between surveys. After the last estimate it is only a flat line.
    select
        'biomass' as source,
        b.species,
        null as measure,
        b.year,
        case
            when b.is_latest_design and b.year <= max(s.year) filter (where s.has_estimate)
                then b.biomass_t
        end as value,
        coalesce(bool_or(s.has_estimate and s.year = b.year), false) and exists (
            select 1 from complete as c
            where c.species is not distinct from b.species and c.year = b.year
        ) as is_surveyed
    from settings as r
    inner join internal.biomass_years as b on r.study = b.study and r.index_rule = b.rule
    inner join surveyed as s on b.species is not distinct from s.species
    group by b.species, b.year, b.biomass_t, b.is_latest_design
    having b.year <= max(s.year)
    union all
    -- A survey after the end of the trend was made, but has no estimate.
    select
        'biomass' as source,
        species,
        null as measure,
        max(year) as year,
        null as value,
        false as is_surveyed
    from surveyed
    group by species
    having max(year) > coalesce((
            select max(b.year)
            from settings as r
            inner join internal.biomass_years as b on r.study = b.study and r.index_rule = b.rule
            where b.species is not distinct from surveyed.species
        ), 0)
)

select
    o.*,
    r.index_rule as series
from settings as r
cross join offered as o
where o.year < coalesce(r.year, o.year + 1)
    and passes(
        map(['species', 'measure', 'year'], [o.species, o.measure, cast(o.year as varchar)]),
        r.filters
    )
-- The rules ask for an index of biomass, so weight comes before number.
qualify dense_rank() over (partition by o.source, o.species order by o.measure desc) = 1
order by all;
