-- Gives each trip, haul and logbook row a target from the weights that it kept: by the share of
-- sharks, or as the species of which most was kept in its group and week (pseudo-blend).
-- stores: stored_trip_targets
-- for each: targets
with settings as (
    from target_rules
    where study = $study and rule = $rule
),

-- Rows of one kind that share a landing share its weights, as they do its kept weight.
activity as (
    select
        a.*,
        coalesce(
            case when count(a.kept_kg) over shared = count(*) over shared then a.kept_kg end
            / nullif(sum(a.kept_kg) over shared, 0),
            1 / count(*) over shared
        ) as portion
    from target_activity as a
    where a.study = $study and a.rule = $rule
    window shared as (partition by a.kind, a.landing)
),

kept as (
    select
        a.part_id,
        a.line,
        a.kind,
        a.target_group,
        w.species,
        w.weight_kg,
        w.weight_kg * a.portion as own_kg,
        len(s.listed_species) = 0 or list_contains(s.listed_species, w.species) as is_listed
    from activity as a
    inner join target_weights as w using (study, rule, landing)
    cross join settings as s
),

group_weights as (
    select
        kind,
        target_group,
        species,
        round(sum(own_kg), 6) as weight_kg
    from kept
    where is_listed and target_group is not null
    group by kind, target_group, species
),

winners as (
    select
        kind,
        target_group,
        first(species order by weight_kg desc, species asc) as species
    from group_weights
    where weight_kg > 0
    group by kind, target_group
),

shares as (
    select
        k.part_id,
        k.line,
        case when s.method = 'share' then k.is_listed else k.species = w.species end as is_target,
        k.weight_kg,
        k.own_kg
    from kept as k
    cross join settings as s
    left join winners as w using (kind, target_group)
),

sums as (
    select
        part_id,
        line,
        count(weight_kg) = count(*) as is_weighed,
        sum(cast(is_target as integer) * own_kg) as target_kg,
        round(sum(cast(is_target as integer) * weight_kg) / nullif(sum(weight_kg), 0), 12) as share
    from shares
    group by part_id, line
)

select
    a.kind,
    a.part_id as source_part_id,
    a.line,
    a.trip,
    a.haul,
    a.year,
    case
        when not coalesce(t.is_weighed, a.landing[1] <> 'landings', false) then 'unknown'
        when s.method = 'pseudo_blend' then coalesce(w.species, 'unknown')
        when t.share >= s.shark_from then 'shark'
        when t.share >= s.other_below then 'mixed'
        when t.share >= 0 then 'other'
        else 'unknown'
    end as target,
    case when target <> 'unknown' then coalesce(t.target_kg, 0) end as target_kg,
    case when target <> 'unknown' then t.share end as target_share
from activity as a
cross join settings as s
left join winners as w using (kind, target_group)
left join sums as t using (part_id, line)
order by a.part_id, a.line;
