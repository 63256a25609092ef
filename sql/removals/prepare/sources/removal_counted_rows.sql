-- The rows of releases and catch history that a rule counts, with the filter that selected each.
-- One row is a fleet and a row of a file; fleet_number is 0 for the rule's own landings.
-- taken_as [none]: releases, discards or landings.
create view internal.removal_counted_rows as
select
    f.study,
    f.rule,
    f.fleet_number,
    'releases' as taken_as,
    f.filters,
    r.part_id,
    r.file,
    r.line,
    r.year,
    r.species,
    r.fields
from main.removal_release_rows as c
inner join main.removal_fleets as f using (study, rule, fleet_number)
inner join main.releases as r
    on c.study = r.study and c.part_id = r.part_id and c.line = r.line and c.year = r.year
        and c.species = r.species
union all
select
    h.study,
    h.rule,
    h.fleet_number,
    h.taken_as,
    case
        when h.taken_as = 'discards' then f.filters
        else list_concat(o.filters, f.landings_filters)
    end as filters,
    c.part_id,
    c.file,
    c.line,
    c.year,
    c.species,
    c.fields
from internal.removal_history_rows as h
inner join main.removal_rules as o using (study, rule)
left join main.removal_fleets as f using (study, rule, fleet_number)
inner join main.catch_history as c
    on h.study = c.study and h.source_part_id = c.part_id and h.line = c.line and h.year = c.year
        and h.species = c.species
where h.outcome = 'used';
