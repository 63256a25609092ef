-- Tier 6 (Tribuzio et al. 2009), and ORCS (Berkson et al. 2011; Free et al. 2017), whose status
-- chooses the percentile and the years. One row is a species or complex, on the rule's own catch or
-- on a vintage that it is compared on.
--
-- OFL = k C and ABC = abc_fraction × OFL, where C is a statistic of annual catch and k the scalar.
--
-- species [none]: Species; NULL where the statistic is of the complex.
-- catch_statistic_t [t]: The statistic of annual catch.
-- ofl_t [t]: Overfishing level.
-- abc_t [t]: Acceptable biological catch.
-- partial_year [none]: Whether the base period holds a part year.
-- first_year [year]: First year of the base period.
create view harvest_tier6_vintages as
with annual as (
    select
        c.study,
        c.rule,
        c.compared_vintage,
        c.year,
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
        min(year) as first_year,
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
    internal.harvest_rounded(catch_statistic_t * r.scalar, r.round_ofl) as ofl_t,
    internal.harvest_rounded(ofl_t * r.abc_fraction, r.round_ofl) as abc_t,
    p.partial_year,
    case when not p.is_complete then 'A year of the base period is missing' end as reason,
    p.first_year
from periods as p
inner join harvest_rules as r on p.study = r.study and p.rule = r.rule;
