-- Rates that were capped, could not be found, or whose scenarios are out of order.
-- check: warns
-- needs: mortality
with rates as materialized (
    select
        u.*,
        concat('rate', ' for ' || u.gear) as label
    from mortality_uncapped_rates as u
    inner join mortality_rules as r on u.study = r.study and u.rule = r.rule
    where u.study = $study and (len(r.gears) = 0 or coalesce(list_contains(r.gears, u.gear), true))
),

scenarios as (
    select
        rule,
        label,
        unnest(['low', 'base', 'high']) as scenario,
        unnest([low, base, high]) as rate
    from rates
)

select
    rule,
    format(
        'The {} {} comes to {:.1f}%, and is capped at {}%',
        scenario, label, 100 * rate, if(rate < 0, 0, 100)
    ) as message,
    'Check that the estimates suit this method' as remedy
from scenarios
where rate not between 0 and 1
union all
select
    rule,
    concat('The scenarios of the ', label, ' do not rise from low to high') as message,
    'Check the estimates, or set the scenarios with method = "fixed"' as remedy
from rates
where low > base or base > high
union all
select
    rule,
    concat('There is no base ', label, '. ', reason) as message,
    'Select other estimates, or choose another method' as remedy
from rates
where base is null
order by all;
