-- What would make a rule's sample or fleet other than it seems: an empty cell that the rule needs,
-- catch that fits no one sampling unit, or a `where` that selects nothing.
-- check: blocks
-- needs: discards
with gaps as (
    select
        rule,
        file,
        line,
        empty_column as column_name,
        haul is not null as is_haul
    from discard_efforts
    where study = $study and empty_column is not null
    union all
    select
        rule,
        gap['file'] as file,
        gap['line'] as line,
        gap['column_name'] as column_name,
        false as is_haul
    from discard_fleets, unnest(gaps) as listed (gap)
    where study = $study
),

divided_trips as (
    select
        rule,
        trip
    from discard_efforts
    where study = $study and haul is not null and sampled_fraction > 0
    group by rule, trip
    having not bool_or(takes_trip_catch)
),

selections as (
    select
        r.rule,
        unnest(['observed fishing', 'fleet totals']) as subject,
        unnest([
            len(p.unit_filters) + len(p.totals_filters) > 0
            and count(d.source) = 0,
            len(p.fleet_filters) > 0 and count(d.denominator_fleet) = 0
        ]) as is_empty
    from discard_rules as r
    inner join discard_plans as p using (study, rule)
    left join discard_designs as d using (study, rule)
    where r.study = $study
    group by r.rule, p.unit_filters, p.totals_filters, p.fleet_filters
)

select
    g.rule,
    case
        when g.column_name = r.per then 'The rule needs a number from 0 up here, as its denominator'
        else 'The rule needs this cell, and it is empty'
    end as message,
    case
        when g.column_name = 'trip' and g.is_haul and r.unit = 'trip'
            then 'Name the trip of each haul, or say unit = "haul"'
        when g.column_name = r.per and r.kept_from_catch
            then 'Give each row of its kept catch a round weight, or the means to work one out'
        when g.column_name = r.per and g.is_haul and r.unit = 'haul'
            then 'Fill it in, or say unit = "trip" if only trips have it'
        else 'Fill it in, or leave the row out with `where`'
    end as remedy,
    g.file,
    g.line,
    g.column_name
from gaps as g
inner join discard_rules as r on r.study = $study and g.rule = r.rule
union all
select
    t.rule,
    'This discard names no haul, and the hauls of its trip are separate sampling units,'
    || ' or were not all selected and sampled alike' as message,
    'Give its haul, or say unit = "trip" and use only columns of the trips' as remedy,
    c.file,
    c.line,
    'haul' as column_name
from catch as c
inner join divided_trips as t on c.trip = t.trip
semi join discard_species as s on c.study = s.study and t.rule = s.rule and c.species = s.species
where c.study = $study and c.haul is null and c.fate <> 'kept'
union all
select
    rule,
    '`where` selects no ' || subject as message,
    'Check its values against the files'' spelling' as remedy,
    null as file,
    null as line,
    null as column_name
from selections
where is_empty and rule not in (select gaps.rule from gaps)
order by rule, file, line;
