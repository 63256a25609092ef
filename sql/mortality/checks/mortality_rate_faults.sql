-- Mortality rules that give no rate, or two for one species and gear.
-- check: blocks
-- needs: mortality
with rates as materialized (
    select * from mortality_rates
    where study = $study
),

rules_used as (
    select * from mortality_rules
    where study = $study
),

wanted as (
    select
        rule,
        method,
        unnest(if(len(gears) > 0, gears, [null])) as gear
    from rules_used
    -- A term that selects nothing has a message of its own.
    where
        method in ('fixed', 'tags', 'combined')
        or rule in (
            select i.rule from mortality_inputs as i
            where i.study = $study and i.term = 'rate' and (i.effective_n > 0 or method <> 'meta')
        )
)

select
    w.rule,
    concat('This rule gives no rate', ' for the gear ' || w.gear) as message,
    case w.method
        when 'tags' then 'Name a [[survival]] rule with `survival`, and check `level`'
        when
            'sedar'
            then 'The gears of its estimates must be gillnet, longline, trawl or hook_and_line'
        else 'Check its `gear` and `species` against the rates or estimates that it uses'
    end as remedy
from wanted as w
anti join rates as r on w.rule = r.rule and (w.gear is null or w.gear = r.gear)
union all
select
    rule,
    concat('This rule gives several rates', ' for ' || species, ' for the gear ' || gear)
        as message,
    if(
        bool_and(method = 'tags' and from_rule = rule),
        'Choose one fit with `survival` and `level`',
        'Narrow the rules that it combines with their `gear` or `species`'
    ) as remedy
from rates
group by rule, species, gear
having count(*) > 1
union all
select
    r.rule,
    concat('`rules` names ', member.rule, ', which itself combines rules') as message,
    'List those rules here' as remedy
from rules_used as r
inner join rules_used as member on list_contains(r.combined_rules, member.rule)
where member.method = 'combined';
