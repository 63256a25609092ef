-- Rows whose amounts are also on other rows, in the kinds that declare totals or amounts of the
-- fishing. One row is a row of a file; a line may hold several years or species.
-- part_id [none]: The part that holds the row.
-- counted_in [none]: If the row is a total of others, their files; else NULL.
-- repeated [none]: The amounts that it repeats from the row of another species; else NULL.
-- twins [none]: If it is a named total or a part of one, the other side; see gives_way.
create view internal.uncounted_rows as
select
    source_part_id as part_id,
    line,
    year,
    species,
    any_value(counted_in) filter (where labels is null) as counted_in,
    any_value(measures) as repeated,
    list({
        'counted_in': listed.counted_in,
        'label_columns': label_columns,
        'labels': labels,
        'is_part': is_part,
        'if_stratified': if_stratified,
        'if_named': if_named,
        'named_columns': named_columns
    }) filter (where labels is not null) as twins
from (
    select
        *,
        unnest(lines) as line
    from internal.uncounted_lines
) as listed
group by source_part_id, line, year, species;
