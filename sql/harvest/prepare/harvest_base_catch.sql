-- The catch in every year of each Tier 6 base period, NULL where it is missing. One row is a
-- region, species and year, of the rule's own catch or of a vintage that it is compared on.
create view harvest_base_catch as
with series as (
    select distinct
        study,
        rule,
        compared_vintage,
        region,
        vintage,
        species,
        min(year) filter (where catch_t is not null and compared_vintage is null)
            over (partition by study, rule) as first_known
    from harvest_catch
),

wanted as (
    select
        s.*,
        -- ORCS may take the whole series, which begins with its first catch.
        cast(
            unnest(
                generate_series(
                    coalesce(r.first_year, least(s.first_known, r.last_year)), r.last_year
                )
            ) as integer
        ) as year
    from series as s
    inner join harvest_rules as r on s.study = r.study and s.rule = r.rule
)

select
    w.study,
    w.rule,
    w.compared_vintage,
    w.region,
    w.vintage,
    w.species,
    w.year,
    c.catch_t,
    c.partial_year,
    c.shortfall,
    case when c.catch_t is null then coalesce(c.reason, 'There is no row for it') end as reason
from wanted as w
left join harvest_catch as c
    on w.study = c.study
        and w.rule = c.rule
        and w.compared_vintage is not distinct from c.compared_vintage
        and w.region is not distinct from c.region
        and w.species is not distinct from c.species
        and w.year = c.year;
