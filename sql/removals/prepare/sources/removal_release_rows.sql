-- The rows of releases that each fleet counts: none that is a total of others.
-- One row is a fleet and a row of releases.
-- gear [none]: The fleet's gear if it has one, else the row's.
create view removal_release_rows as
select
    f.study,
    f.rule,
    f.fleet_number,
    f.fleet,
    coalesce(f.gear, r.gear) as gear,
    r.species,
    r.year,
    r.fate,
    r.number,
    r.weight_kg,
    r.cv,
    r.file,
    r.line,
    r.part_id
from removal_fleets as f
inner join releases as r on f.study = r.study
left join internal.uncounted_rows as u
    on r.part_id = u.part_id and r.line = u.line and r.year = u.year and r.species = u.species
where
    f.source_kind = 'releases'
    and passes(r.fields, f.filters)
    and u.counted_in is null
    and not internal.gives_way(
        u.twins, f.filters, case when f.gear is null then ['gear'] else [] end, null
    )
    and removal_fleet_covers(f, r.species, r.year);
