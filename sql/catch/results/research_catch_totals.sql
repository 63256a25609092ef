-- Catch of all surveys together, beside that of the fisheries. One row is a region and year.
-- surveys [surveys]: Surveys that reported a catch.
-- catch_t [t]: Catch of the surveys that report weight.
-- number [animals]: Catch of the surveys that report numbers.
-- fishery_catch_t [t]: Catch of the fisheries, in the latest vintage.
-- ratio_to_fishery [ratio]: catch_t divided by fishery_catch_t.
-- rows_without_weight [rows]: Rows of research_catches that give no weight, and which catch_t lacks.
create view research_catch_totals as
with by_survey as (
    -- A row for all species stands for those beside it.
    select
        study,
        region,
        year,
        coalesce(sum(catch_t) filter (where species is null), sum(catch_t)) as catch_t,
        coalesce(sum(number) filter (where species is null), sum(number)) as number,
        count(*) filter (where r.catch_t is null) as unweighed
    from research_catches as r
    group by study, region, year, survey
)

select
    s.study,
    s.region,
    s.year,
    count(coalesce(s.catch_t, s.number)) as surveys,
    sum(s.catch_t) as catch_t,
    sum(s.number) as number,
    case when t.species_unknown = 0 then t.catch_t end as fishery_catch_t,
    sum(s.catch_t) / nullif(fishery_catch_t, 0) as ratio_to_fishery,
    cast(sum(s.unweighed) as bigint) as rows_without_weight
from by_survey as s
left join catch_totals as t
    on s.study = t.study and s.region is not distinct from t.region and s.year = t.year
        and t.is_latest
group by s.study, s.region, s.year, t.catch_t, t.species_unknown
having surveys > 0;
