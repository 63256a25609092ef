-- The fate of each tagged animal, and the grounds for it. One row is a tag.
-- rule [none]: The fates rule that selected the tag; NULL for the default settings.
-- fate [none]: survived, which includes a shed tag; died; or unknown.
-- event [none]: What ended follow-up: bottom, sinking, shed, pop_up, end_of_record, recaptured or
--   unclear. NULL for a tag without files, unless it was recaptured.
create view tag_fates as
select
    o.study,
    f.rule,
    o.tag,
    o.species,
    case when o.died then 'died' when not o.died then 'survived' else 'unknown' end as fate,
    o.cause,
    o.ended_at,
    o.days,
    o.recovery_days,
    concat_ws(
        ' ',
        case
            when o.recaptured and f.tag is null and not o.died then 'It was recaptured.'
            when o.fate_from = 'analyst' and o.died <> f.died
                then 'The analyst entered the fate, overriding what the tag shows.'
            when o.fate_from = 'analyst' then 'The analyst entered the fate.'
            when f.tag is null then 'No fate was entered, and the tag has no depths.'
        end,
        case when o.days_from = 'analyst' and f.tag is not null then 'The time is as entered.' end,
        case when o.cause <> f.cause then 'The cause is as entered.' end,
        f.evidence,
        f.doubt
    ) as evidence,
    case when o.recaptured then 'recaptured' else f.event end as event,
    o.fate_from,
    o.released_at,
    o.left_censored,
    o.life_stage,
    f.doubt,
    case
        when o.died is null and f.tag is null then 'No fate was entered, and there are no depths'
        when o.died is null then 'The depths do not settle the fate'
        when o.days is null then 'The time of release or of the end is not known'
        when o.recovery_days is null then coalesce(f.recovery_reason, 'Recovery needs depths')
    end as reason,
    o.file,
    o.line,
    o.last_alive_days
from tag_outcomes as o
left join tag_findings as f using (study, tag);
