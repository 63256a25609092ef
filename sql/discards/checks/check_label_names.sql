-- The attribute that a rule derives must be the only one of its name.
-- check: blocks
-- needs: targets, permit_status
with names as (
    select
        rule,
        unnest([attribute, attribute || '_kg']) as attribute
    from target_rules
    where study = $study
    union all
    select
        rule,
        attribute
    from permit_rules
    where study = $study
    union all
    select distinct
        null as rule,
        unnest(column_names) as attribute
    from sources
    where study = $study and kind in ('trips', 'hauls', 'fleet_totals')
)

select
    max(rule) as rule,
    attribute as column_name,
    'Another rule or a file already gives trips an attribute of this name' as message,
    'Rename the rule, or leave the column out with `ignore`' as remedy
from names
group by attribute
having count(*) > 1
order by attribute;
