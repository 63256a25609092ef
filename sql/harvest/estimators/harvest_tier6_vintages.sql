-- Tier 6: the OFL is a statistic of annual catch over the base period, times a scalar. One row is
-- a species or complex, on the rule's own catch or on a vintage that it is compared on.
-- species [none]: Species; NULL where the statistic is of the complex.
-- catch_statistic_t [t]: The statistic of annual catch.
-- ofl_t [t]: Overfishing level.
-- abc_t [t]: Acceptable biological catch.
-- partial_year [none]: Whether the base period holds a part year.
create view harvest_tier6_vintages as
with annual as (
    select
        c.study,
        c.rule,
        c.compared_vintage,
        case when not r.of_complex then c.species end as stock,
        sum(c.catch_t) as catch_t,
        bool_and(c.catch_t is not null) as is_complete,
        bool_or(c.partial_year) as partial_year
    from harvest_base_catch as c
    inner join harvest_rules as r on c.study = r.study and c.rule = r.rule
    group by c.study, c.rule, c.compared_vintage, stock, c.year
),

periods as (
    select
        study,
        rule,
        compared_vintage,
        stock,
        list(catch_t order by catch_t) as ascending,
        bool_and(is_complete) as is_complete,
        bool_or(partial_year) as partial_year
    from annual
    group by study, rule, compared_vintage, stock
)

select
    p.study,
    p.rule,
    p.compared_vintage,
    p.stock as species,
    case
        when not p.is_complete then null
        when r.statistic = 'mean' then list_avg(p.ascending)
        else harvest_percentile(p.ascending, r.percentile)
    end as catch_statistic_t,
    catch_statistic_t * r.scalar as ofl_t,
    ofl_t * r.abc_fraction as abc_t,
    p.partial_year,
    case when not p.is_complete then 'A year of the base period is missing' end as reason
from periods as p
inner join harvest_rules as r on p.study = r.study and p.rule = r.rule;
