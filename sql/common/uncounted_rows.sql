-- Rows whose amounts are also on other rows, in the kinds that declare totals or amounts of the
-- fishing. One row is a row of a file.
-- part_id [none]: The part that holds the row.
-- counted_in [none]: If the row is a total of others, their files; else NULL.
-- repeated [none]: The amounts that it repeats from the row of another species; else NULL.
create view internal.uncounted_rows as
select
    source_part_id as part_id,
    line,
    any_value(counted_in) as counted_in,
    any_value(measures) as repeated
from (
    select
        *,
        unnest(lines) as line
    from internal.uncounted_lines
) as listed
group by source_part_id, line;
