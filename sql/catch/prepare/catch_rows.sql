-- The catch history in every vintage, with the rows marked that add up to each vintage's catch.
-- One row is a row of catch_history.
create view catch_rows as
select
    study,
    region,
    vintage,
    year,
    species,
    fishery,
    component,
    catch_t,
    number,
    method,
    partial_year,
    is_latest,
    is_counted and not is_species_total as is_counted,
    file,
    line,
    part_id,
    fields
from internal.catch_all_sorted;
