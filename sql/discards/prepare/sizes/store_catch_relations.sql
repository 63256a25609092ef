-- Chooses the relations for each species and sex. One for that sex comes before one for both.
-- A length relation is used as given, else inverted, else by way of the third length.
-- stores: stored_catch_relations
-- needs: length_weight, length_length
with sexes as (
    select unnest(['female', 'male', 'unknown']) as sex
),

weights as (
    select
        w.species,
        s.sex,
        w.length_type,
        w.a,
        w.b
    from length_weight as w
    inner join sexes as s on coalesce(w.sex, 'both') in (s.sex, 'both')
    where w.study = $study
    qualify row_number() over (
            partition by w.species, s.sex order by w.sex is distinct from s.sex, w.part_id, w.line
        ) = 1
),

one_step as (
    select
        l.species,
        s.sex,
        unnest([l.from_length, l.to_length]) as from_length,
        unnest([l.to_length, l.from_length]) as to_length,
        unnest([l.intercept_cm, -l.intercept_cm / l.slope]) as intercept_cm,
        unnest([l.slope, 1 / l.slope]) as slope,
        unnest([1, 2]) + if(l.sex = s.sex, 0, 2) as detour
    from length_length as l
    inner join sexes as s on coalesce(l.sex, 'both') in (s.sex, 'both')
    where l.study = $study
),

routes as (
    select * from one_step
    union all
    select
        x.species,
        x.sex,
        x.from_length,
        y.to_length,
        y.intercept_cm + y.slope * x.intercept_cm as intercept_cm,
        y.slope * x.slope as slope,
        10 * x.detour + y.detour as detour
    from one_step as x
    inner join one_step as y on x.species = y.species and x.sex = y.sex
    where x.to_length = y.from_length and x.from_length <> y.to_length
),

lines as (
    select
        species,
        sex,
        list(from_length || ' to ' || to_length order by detour) as route,
        list(intercept_cm order by detour) as intercepts_cm,
        list(slope order by detour) as slopes
    from routes
    group by species, sex
),

chosen as (
    select
        *,
        [
            list_position(route, known || ' to fork')
            for known in ['fork', 'total', 'precaudal']
        ] as to_fork,
        [
            list_position(route, known || ' to ' || length_type)
            for known in ['fork', 'total', 'precaudal']
        ] as to_weighed
    from weights
    full join lines using (species, sex)
)

select
    species,
    sex,
    length_type,
    a,
    b,
    [intercepts_cm[i] for i in to_fork] as fork_intercepts_cm,
    [slopes[i] for i in to_fork] as fork_slopes,
    [intercepts_cm[i] for i in to_weighed] as weighed_intercepts_cm,
    [slopes[i] for i in to_weighed] as weighed_slopes
from chosen;
