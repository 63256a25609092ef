-- A total that gives way to its parts may have a species that none of them lists. It would be 0.
-- check: blocks
-- for each: discards
-- needs: observer_totals
select
    format(
        'This row has {} discards of {}, but the rows that the rule counts in its place have none',
        o.fate, o.species
    ) as message,
    'Add them to those rows, or leave those rows out with `where` in the data block' as remedy,
    o.file,
    o.line
from observer_totals as o
inner join internal.uncounted_rows as u
    on o.part_id = u.part_id and o.line = u.line and o.year = u.year
inner join discard_plans as r on o.study = r.study and r.rule = $rule
semi join discard_species as s on r.study = s.study and r.rule = s.rule and o.species = s.species
anti join discard_cells as c
    on r.study = c.study and r.rule = c.rule and o.year = c.year and o.species = c.species
        and o.fate = c.fate and coalesce(greatest(c.number, c.weight_kg), 1) > 0
where o.study = $study and greatest(o.number, o.weight_kg) > 0
    and passes(o.fields, r.totals_filters)
    -- The species may be in a part that `where` leaves out.
    and len(internal.twins_counted(u.twins, r.totals_filters, [], null))
    = len(internal.twins_counted(u.twins, r.totals_filters[:0], [], null))
order by o.file, o.line;
