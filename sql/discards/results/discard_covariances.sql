-- The covariances of a year's estimates by gear and fate, in both orders and with the variances:
-- any weighted sum has the variance sum(w_a × w_b × covariance). Strata without a variance add
-- nothing. Those of a back-calculated year come from its bootstrap. One row is a rule, species,
-- measure, year and ordered pair of gear and fate.
create view discard_covariances as
with terms as (
    select * from discard_covariance_terms
    union all
    select * from internal.resampled_covariances
),

resampled as (
    select distinct
        study,
        rule,
        species,
        measure,
        year,
        fate_a as fate
    from internal.resampled_covariances
),

gears as (
    select distinct
        study,
        rule,
        year,
        gear
    from discard_designs
),

sides as (
    select
        y.study,
        y.rule,
        y.species,
        y.measure,
        y.year,
        y.fate,
        g.gear,
        y.variance is not null or r.year is not null as has_variance
    from discard_years as y
    left join resampled as r using (study, rule, species, measure, year, fate)
    inner join gears as g on y.study = g.study and y.rule = g.rule and y.year = g.year
    where y.fate <> 'total'
)

select
    a.study,
    a.rule,
    a.species,
    a.measure,
    a.year,
    a.gear as gear_a,
    a.fate as fate_a,
    b.gear as gear_b,
    b.fate as fate_b,
    case
        when
            a.has_variance and b.has_variance
            then case when t.year is null then 0 else t.covariance end
    end as covariance
from sides as a
inner join sides as b
    on a.study = b.study and a.rule = b.rule and a.species = b.species
        and a.measure = b.measure and a.year = b.year
left join terms as t
    on a.study = t.study and a.rule = t.rule and a.species = t.species
        and a.measure = t.measure and a.year = t.year and a.fate = t.fate_a and b.fate = t.fate_b
        and a.gear is not distinct from t.gear_a and b.gear is not distinct from t.gear_b;
