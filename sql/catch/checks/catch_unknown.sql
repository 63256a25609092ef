-- Amounts that are not given, where a sum might be taken to hold them.
-- check: warns
-- needs: catch_history, adopted_limits, research_catches
with latest as (
    select
        *,
        count(catch_t) filter (where is_counted) over cell as weighed,
        count(number) filter (where is_counted) over cell as numbered,
        bool_or(not is_blank) over (partition by region, species, fishery, component, labels)
            as is_given_in_a_year
    from internal.catch_sorted($study, internal.catch_anything())
    where is_latest and not (is_set_aside or is_region_total)
    window cell as (partition by region, year, species)
),

gaps as (
    select
        *,
        case
            when is_counted and is_contradicted
                then [
                        'has a 0 that its own row contradicts, which is taken as not known',
                        'Give the amount, with its decimals if it was rounded to 0'
                    ]
            when is_counted and if(weighed > 0, catch_t is null, numbered > 0 and number is null)
                then [
                        'has a part that is not given, so its sum is not known',
                        'Give the amount, or write 0 if there was none'
                    ]
            when is_blank and not (adds_up or is_replaced or has_whole)
                and is_given_in_a_year and (fishery is null or component = 'total')
                then [
                        'has an empty total, so the sum of the parts that are given is used',
                        'Give the total, or remove its row if the parts are complete'
                    ]
            when is_counted and component = 'discards'
                and regexp_matches(field(attributes, 'fate'), '(?i)live')
                then [
                        'has discards whose fate is live, and which are counted as dead',
                        'Give them the component live_discards'
                    ]
        end as gap
    from latest
),

amounts as (
    select -- noqa: AM07
        study,
        file,
        coalesce(catch_t, number) as amount
    from catch_history
    union all
    select
        study,
        file,
        coalesce(catch_t, number) as amount
    from research_catches
    union all by name
    select
        study,
        file,
        'ofl_t, abc_t or tac_t' as wanted,
        coalesce(ofl_t, abc_t, tac_t) as amount
    from adopted_limits
)

select -- noqa: AM07
    'catch_unknown' as code,
    format(
        'In {}, the catch of {}{} {}',
        array_to_string(list_sort(list_distinct(list(year))), ', '),
        species,
        catch_place(region, vintage),
        gap[1]
    ) as message,
    gap[2] as remedy,
    min({ 'file': file, 'line': line })['file'] as file,
    min({ 'file': file, 'line': line })['line'] as line
from gaps
where gap is not null
group by species, region, vintage, gap
union all by name
select
    'catch_file_without_amounts' as code,
    format('No row of this file gives {}', coalesce(wanted, 'catch_t or number')) as message,
    'Name the header that holds it in `columns`, with its unit in `units` if not tonnes' as remedy,
    file
from amounts
where study = $study
group by file, wanted
having count(amount) = 0
order by message;
