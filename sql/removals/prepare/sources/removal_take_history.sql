-- The rows of the catch history that the rule's and its fleets' filters select. The landings are
-- also selected without their component, which shows what a rule of landings passes over. A mean
-- weight fills in whichever measure a row of landings lacks.
-- stores: stored_removal_history_rows
-- for each: removals
-- only if: uses_history
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
),

own_rule as (
    select * from removal_rules
    where study = $study and rule = $rule
),

owners as (
    select
        0 as fleet_number,
        filters
    from own_rule
    where has_landings
    union all
    select
        f.fleet_number,
        list_concat(r.filters, f.landings_filters) as filters
    from fleets as f
    cross join own_rule as r
    where f.landings_filters is not null
),

selections as (
    select
        fleet_number,
        unnest(['landings', 'nothing']) as taken_as,
        unnest([list_concat(filters, catch_where('component', ['landings'])), filters]) as filters
    from owners
    union all
    select
        fleet_number,
        'discards' as taken_as,
        list_concat(filters, catch_where('component', ['discards', 'live_discards'])) as filters
    from fleets
    where source_kind = 'catch_history'
)

select
    s.fleet_number,
    s.taken_as,
    c.region,
    c.vintage,
    c.species,
    c.year,
    c.component,
    field(c.attributes, 'gear') as gear,
    coalesce(c.number, 1000 * c.catch_t / w.mean_weight_kg) as number,
    coalesce(1000 * c.catch_t, c.number * w.mean_weight_kg) as weight_kg,
    c.partial_year,
    case
        when not c.is_latest then c.outcome
        when coalesce(c.vintage, '') < max(c.vintage) over (partition by s.taken_as, c.region)
            then 'of an earlier vintage'
        when c.year < r.first_year or c.year > r.last_year then 'outside the years of the rule'
        when s.fleet_number > 0 and not removal_fleet_covers(f, c.species, c.year)
            then 'outside the species or years of its fleet'
        when not c.adds_up and (s.taken_as <> 'nothing' or c.component <> 'discards') then c.outcome
        when s.taken_as <> 'nothing' then 'used'
        when c.component = 'live_discards' then 'live discards that no fleet counts'
        when c.component = 'discards' then 'discards that no fleet takes from the catch history'
        when c.component = 'total' and not c.has_landed_part
            then 'a total whose landings are not given'
        else 'a total whose landings are also given'
    end as outcome,
    c.part_id as source_part_id,
    c.file,
    c.line
from selections as s
cross join lateral (select * from internal.catch_sorted($study, s.filters)) as c
cross join own_rule as r
left join fleets as f on s.fleet_number = f.fleet_number
left join removal_given_weights as w
    on
        r.study = w.study and r.rule = w.rule and w.fleet_number = 0 and s.taken_as = 'landings'
        and (w.species is null or c.species = w.species)
where s.taken_as <> 'nothing' or c.component <> 'landings'
order by s.fleet_number, s.taken_as, c.part_id, c.line, c.species, c.year;
