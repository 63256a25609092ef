-- The catch history of a [[biomass]] rule's species. Regions are added only if `catch` asks for it.
-- stores: stored_biomass_catch
-- for each: biomass
-- needs: catch_history
with stocks as ( -- noqa: ST03
    select distinct
        i.species,
        coalesce(g.members, [i.species]) as members
    from internal.biomass_inputs as i
    left join internal.biomass_groups as g using (study, rule, species)
    where i.study = $study and i.rule = $rule
),

selected as (
    select
        c.*,
        r.catch_filters is not null as is_chosen,
        count(distinct coalesce(c.region, '')) over (partition by c.species) as regions
    from biomass_rules as r
    cross join catch_selected(r.study, coalesce(r.catch_filters, [])) as c
    where r.study = $study and r.rule = $rule
),

catches as ( -- noqa: ST03
    select
        species,
        year,
        case
            when regions > 1 and not is_chosen
                then 'The catch is of several regions: choose with `catch` in the [[biomass]] rule'
            when count(distinct coalesce(region, '')) < regions then 'A region has no catch'
            when count(catch_t) < count(*) then 'Some of the catch has no weight'
        end as reason,
        case when reason is null then sum(catch_t) end as catch_t,
        bool_or(partial_year) as partial_year,
        internal.catch_shortfall(component) as shortfall
    from selected
    group by species, year, regions, is_chosen
)

select * exclude (has_every_member) from $stock_catch
order by species, year;
