-- Two relations for the same caught animals would leave the choice to the order of the rows.
-- check: blocks
-- needs: length_weight, length_length, weight_conversions
with relations as (
    select
        species,
        'length-weight relation for ' || coalesce(sex || ' ', '') || species as subject,
        ['weight', coalesce(sex, 'both')] as identity,
        file,
        line
    from length_weight
    where study = $study
    union all
    select
        species,
        from_length || ' to ' || to_length || ' length relation for ' || species as subject,
        [from_length, to_length, coalesce(sex, 'both')] as identity,
        file,
        line
    from length_length
    where study = $study
    union all
    select
        species,
        'factor for ' || weight_form || ' ' || species as subject,
        [lower(weight_form)] as identity,
        file,
        line
    from weight_conversions
    where study = $study
),

repeats as (
    select * from relations
    qualify row_number() over (partition by species, identity order by file, line) > 1
)

select
    'This is a second ' || subject || ', which is in the catch' as message,
    'Keep one, for instance with `where` in its data block' as remedy,
    file,
    line
from repeats
where species in (
        select c.species from catch as c
        where c.study = $study
    )
order by file, line;
