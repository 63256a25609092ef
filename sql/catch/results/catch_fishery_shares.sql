-- Each fishery's catch of a species over all years, and its share.
-- One row is a region, vintage, species and fishery.
-- years [years]: Number of years with a weight.
-- years_unknown [years]: Years with a row but no weight, which total_t and share lack.
-- total_t [t]: Catch summed over those years.
create view catch_fishery_shares as
select
    study,
    region,
    vintage,
    is_latest,
    species,
    fishery,
    count(catch_t) as years,
    sum(catch_t) as total_t,
    total_t / nullif(sum(total_t) over (partition by study, region, vintage, species), 0) as share,
    count(*) - count(catch_t) as years_unknown
from catch_by_fishery
group by study, region, vintage, is_latest, species, fishery;
