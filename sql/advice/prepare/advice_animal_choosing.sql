-- The measured catch in the years of an rfb rule's windows. Unless the rule states it, the length at
-- first capture is where the first class begins that has half the animals of the fullest class,
-- with those years pooled (ICES 2025).
-- stores: stored_advice_animals
-- for each: advice
-- only if: needs_lengths
with settings as (
    select * from advice_rules
    where study = $study and rule = $rule
),

-- Without a name, any [[lengths]] rule serves that leaves no animal out.
source as (
    select coalesce(min(r.lengths_rule), min(l.rule)) as rule
    from settings as r
    left join length_rules as l on r.study = l.study and len(l.filters) = 0
),

animals as (
    select
        a.*,
        round(floor(round(a.fork_length_cm / a.bin_cm, 9)) * a.bin_cm, 9) as class_cm
    from measured_animals as a
    inner join source as s on a.rule is not distinct from s.rule
    inner join advice_indices as i on a.study = i.study and a.year = i.year
    where i.study = $study and i.rule = $rule and i.period is not null
    -- An index that names no species takes the only one that was measured.
    qualify coalesce(
            harvest_species_key(a.species) = harvest_species_key(i.species),
            count(distinct a.species) over () = 1
        )
),

classes as (
    select class_cm
    from animals
    group by class_cm
    qualify 2 * sum(number) >= max(sum(number)) over ()
)

select
    a.year,
    a.fork_length_cm,
    a.number,
    coalesce(r.first_capture_cm, (select min(class_cm) from classes)) as first_capture_cm,
    a.part_id as source_part_id,
    a.line
from animals as a
cross join settings as r
order by all;
