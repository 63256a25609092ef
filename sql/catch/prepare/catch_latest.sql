-- The catch history, safe to add up: each region's latest vintage, and never a total beside its
-- parts. One row is a row of catch_history.
create view catch_latest as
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
    file,
    line,
    fields
from catch_rows
where is_latest and is_counted;
