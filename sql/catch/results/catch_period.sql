-- Catch over a run of years, ends included. One row is a species of a region and vintage, or
-- with species NULL, all of them together.
-- first_year [year]: First year with a weight.
-- last_year [year]: Last year with a weight.
-- total_t [t]: Catch summed over the years, part years included.
-- mean_t [t]: Mean annual catch over the whole years whose catch is known.
-- years_unknown [years]: Years whose catch is not all known, and which total_t therefore lacks.
-- share [proportion]: The species' share of the catch of all species.
-- group_total_t [t]: The management group's catch over the same years, if it is known in all.
-- group_mean_t [t]: The management group's mean annual catch over the whole years.
create macro catch_period(from_year, to_year) as table
    select
        study,
        region,
        vintage,
        is_latest,
        species,
        min(year) filter (where catch_t is not null) as first_year,
        max(year) filter (where catch_t is not null) as last_year,
        sum(catch_t) as total_t,
        avg(catch_t) filter (where not partial_year and reason is null) as mean_t,
        total_t / nullif(max(total_t) over (partition by study, region, vintage), 0) as share,
        case when count(group_catch_t) = count(catch_t) then sum(group_catch_t) end
            as group_total_t,
        case
            when group_total_t is not null then avg(group_catch_t) filter (where not partial_year)
        end as group_mean_t,
        count(reason) as years_unknown
    from (
        select
            study,
            region,
            vintage,
            is_latest,
            year,
            species,
            catch_t,
            partial_year,
            reason
        from catch_by_species
        union all by name
        select
            study,
            region,
            vintage,
            is_latest,
            year,
            catch_t,
            partial_year,
            reason,
            case when catch_t is not null then group_catch_t end as group_catch_t
        from catch_totals
    ) as annual
    where year between from_year and to_year
    group by study, region, vintage, is_latest, species
    having count(catch_t) > 0;
