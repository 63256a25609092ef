-- The share discarded over all years. One row is a region, area, species and basis.
-- years [years]: Number of years with a share.
-- discarded [proportion]: Mean of the annual shares, weighted by the region's catch.
-- unweighted [proportion]: Plain mean of the annual shares.
create view catch_discard_averages as
select
    study,
    region,
    area,
    species,
    basis,
    count(*) as years,
    case
        when count(catch_t) = count(*) then sum(r.discarded * catch_t) / nullif(sum(catch_t), 0)
    end as discarded,
    avg(r.discarded) as unweighted,
    case
        when count(catch_t) < count(*) then 'A year has no catch by which to weight it'
        when sum(catch_t) = 0 then 'There was no catch'
    end as reason
from catch_discard_rates as r
where r.discarded is not null
group by study, region, area, species, basis;
