-- Where a fleet's bycatch is incomplete, or its sources disagree.
-- check: warns
-- for each: survey_bycatch
with estimates as (
    select * from survey_bycatch_estimates
    where study = $study and rule = $rule
),

fleet as (
    select
        *,
        count(ticket_kg) over () > 0 as has_tickets
    from survey_bycatch_fleet
    where study = $study and rule = $rule
)

select
    format(
        'In {}, up to {:.0f}% of the fleet has no survey rate or no logbooks, and is left out',
        string_agg(distinct year, ', ' order by year),
        100 * max(unobserved_share)
    ) as message,
    'See survey_bycatch_strata. Use wider depth bins, and spell areas alike in all files' as remedy
from estimates
where unobserved_share > 0
having count(*) > 0
union all
select
    format(
        'In {}, more {} is already accounted for than the survey implies, so the estimate is 0',
        string_agg(distinct year, ', ' order by year),
        species
    ) as message,
    'The column net holds the negative difference' as remedy
from estimates
where overlap_exceeds
group by species
union all
select
    format(
        '{}: {}',
        if(
            ticket_kg is null,
            'These logbooks have no tickets, and were not raised',
            'These logbooks hold more landings than their tickets, and were scaled down'
        ),
        string_agg(distinct concat_ws(' ', year, area), ', ' order by concat_ws(' ', year, area))
    ) as message,
    'Check that both files are complete, in the same unit, and spell areas alike' as remedy
from fleet
where has_tickets and (ticket_kg is null or raising_factor < 0.999)
group by ticket_kg is null
order by all;
