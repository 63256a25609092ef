-- What became of each released animal: the analyst's entry, with its gaps filled from the tag's
-- files. One row is a tag. The survival models read this view.
-- died [none]: Whether follow-up ended in death; NULL if that is not known.
-- cause [none]: Cause of a death: catch, natural or unknown. NULL unless it died.
-- life_stage [none]: juvenile or adult: as entered, or by the length at maturity of its sex.
-- fate_from [none]: Who says whether it died: analyst or tag. NULL if neither does.
-- days_from [none]: Who gives the time: analyst or tag. NULL if neither does.
-- recaptured [none]: Whether follow-up ended with the animal caught again.
-- last_alive_days [days]: Time from release to when the animal was last seen alive.
create view tag_outcomes as
with merged as (
    select
        study,
        tag,
        coalesce(t.species, f.species) as species,
        coalesce(t.recaptured, t.recaptured_at is not null) as is_entered_recapture,
        is_entered_recapture or coalesce(f.event = 'recaptured', false) as recaptured,
        coalesce(t.died, case when is_entered_recapture then false end, f.died) as died,
        -- A fate that the analyst overturns does not keep the cause or time that went with it.
        coalesce(t.died, f.died) and coalesce(f.died, false) as death_is_seen,
        coalesce(t.released_at, f.released_at) as released_at,
        coalesce(t.ended_at, case when is_entered_recapture then t.recaptured_at end)
            as entered_end,
        f.last_alive_at,
        case
            when not t.died and f.died is not false then coalesce(f.last_submerged_at, f.ended_at)
            else f.ended_at
        end as found_end,
        t.days as entered_days,
        t.days is not null or entered_end is not null as has_entered_time,
        coalesce(t.cause, case when death_is_seen then f.cause end, 'unknown') as cause,
        coalesce(t.left_censored, death_is_seen and f.left_censored and not has_entered_time, false)
            as left_censored,
        coalesce(t.recovery_days, f.recovery_days) as recovery_days,
        t.sex,
        t.fork_length_cm,
        t.life_stage,
        case
            when t.died is not null or is_entered_recapture then 'analyst'
            when f.died is not null then 'tag'
        end as fate_from,
        coalesce(t.attributes, cast(map() as map (varchar, varchar))) as attributes,
        coalesce(t.file, f.file) as file,
        coalesce(t.line, f.line) as line
    from tags as t
    full join tag_findings as f using (study, tag)
),

settled as (
    select
        a.* exclude (cause, life_stage),
        case when a.died then a.cause end as cause,
        coalesce(a.entered_days, tag_days(a.released_at, coalesce(a.entered_end, a.found_end)))
            as days,
        case
            when a.entered_days is null then coalesce(a.entered_end, a.found_end)
            when abs(a.entered_days) < 1e5
                then coalesce(a.entered_end, a.released_at + to_seconds(a.entered_days * 86400))
        end as ended_at,
        coalesce(a.life_stage, tag_life_stage(a.sex, a.fork_length_cm, m.female_cm, m.male_cm))
            as life_stage
    from merged as a
    left join tag_maturity as m using (study, species)
)

select
    study,
    tag,
    species,
    days,
    died,
    cause,
    left_censored,
    recovery_days,
    life_stage,
    sex,
    fork_length_cm,
    released_at,
    ended_at,
    fate_from,
    case when days is null then null when has_entered_time then 'analyst' else 'tag' end
        as days_from,
    -- A map costs by its keys, and map_concat most of all, so empty cells are left out.
    map_from_entries(map_entries(attributes) || list_filter(
        [
            { 'key': 'tag', 'value': tag },
            { 'key': 'species', 'value': species },
            { 'key': 'days', 'value': cast(days as varchar) },
            { 'key': 'died', 'value': cast(died as varchar) },
            { 'key': 'cause', 'value': cause },
            { 'key': 'left_censored', 'value': cast(left_censored as varchar) },
            { 'key': 'recovery_days', 'value': cast(recovery_days as varchar) },
            { 'key': 'life_stage', 'value': life_stage },
            { 'key': 'sex', 'value': sex },
            { 'key': 'fork_length_cm', 'value': cast(fork_length_cm as varchar) },
            { 'key': 'released_at', 'value': cast(released_at as varchar) },
            { 'key': 'ended_at', 'value': cast(ended_at as varchar) }
        ],
        lambda entry: entry['value'] is not null
    )) as fields,
    file,
    line,
    recaptured,
    case
        when not died then days
        when last_alive_at is not null and not (died and has_entered_time)
            then greatest(least(tag_days(released_at, last_alive_at), days), 0)
        when left_censored then 0
        when died or has_entered_time then days
    end as last_alive_days
from settled;
