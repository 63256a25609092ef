-- Entries that cannot be true of an animal. Each message names it.
-- check: blocks
-- needs: tags
with entries as (
    select
        tag,
        days,
        released_at,
        coalesce(ended_at, recaptured_at) as ended_at,
        died,
        left_censored,
        file,
        line
    from tags
    where study = $study
),

faults as (
    select
        *,
        case
            when ended_at < released_at
                then ['ended_at', ' ends before its release, so its time is negative', 'Mend one']
            when days < 0 then ['days', ' has a negative time', 'Give the days from its release']
            when days > 36500 then ['days', ' is followed for over 100 years', 'Check the unit']
            when left_censored and not died
                then ['left_censored', ' is left-censored but did not die', 'Mend one of the two']
        end as fault
    from entries
)

select
    'Tag ' || tag || fault[2] as message,
    fault[3] as remedy,
    file,
    line,
    fault[1] as column_name,
    case fault[1]
        when 'days' then cast(days as varchar)
        when 'ended_at' then cast(ended_at as varchar)
    end as value
from faults
where fault is not null
order by file, line;
