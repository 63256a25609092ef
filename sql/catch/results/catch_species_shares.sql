-- Each species' catch over all years, and its share. One row is a region, vintage and species.
create view catch_species_shares as
select
    study,
    region,
    vintage,
    is_latest,
    species,
    first_year,
    last_year,
    total_t,
    mean_t,
    share,
    years_unknown
from catch_period(0, 9999)
where species is not null;
