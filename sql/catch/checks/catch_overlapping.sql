-- A row that leaves an attribute empty, beside rows that fill it and agree with it on the others,
-- such as a flag's catch beside its catch by gear. It may be their total, or the catch of an unknown
-- gear; it is taken for the latter only in the same file and component, where the sums differ.
-- check: warns
-- needs: catch_history
with counted as materialized (
    select
        region,
        vintage,
        year,
        species,
        fishery,
        component,
        catch_t,
        labels,
        [label['key'] for label in labels] as names,
        file,
        line
    from internal.catch_sorted($study, internal.catch_anything())
    where is_counted and catch_t > 0 and len(labels) > 0
),

layers as (
    select distinct names from counted
),

finer as (
    select
        c.*,
        [label for label in c.labels if list_contains(l.names, label['key'])] as shared
    from counted as c
    inner join layers as l on len(l.names) < len(c.names) and list_has_all(c.names, l.names)
),

overlapping as (
    select
        c.region,
        c.vintage,
        c.species,
        c.year,
        { 'file': c.file, 'line': c.line, 'labels': c.labels } as place
    from counted as c
    inner join finer as f
        on c.region is not distinct from f.region and c.vintage is not distinct from f.vintage
            and c.species = f.species and c.year = f.year and hash(c.labels) = hash(f.shared)
    where coalesce(c.fishery = f.fishery, true)
        and (c.component = f.component or 'total' in (c.component, f.component))
    group by c.region, c.vintage, c.species, c.year, c.catch_t, place
    having bool_or(c.file <> f.file or c.component <> f.component)
        or (count(*) > 1 and not catch_sums_differ(sum(f.catch_t), c.catch_t, 0))
)

select
    format(
        'The catch of {}{}{} is added to rows that divide it further, in {}',
        species,
        internal.catch_label_words(min(place)['labels']),
        catch_place(region, vintage),
        array_to_string(list_sort(list(distinct year)), ', ')
    ) as message,
    'If it is their total, leave the one or the other out with `where` in its [[data]] block.'
    || ' If it is other catch, fill in the attribute that it lacks, as with "unknown"' as remedy,
    min(place)['file'] as file,
    min(place)['line'] as line,
    species as value
from overlapping
group by region, vintage, species
order by message;
