-- The survey sets that stand for each [[survey_bycatch]] rule's fleet. One row is a set and species.
-- With top_third, a set is used if fewer than a third of its stratum's sets caught more of the
-- target per hook: by weight if all of them have one, else by number.
-- weight_kg [kg]: Number times the rule's mean weight, or else the weight recorded.
-- depth_bin [none]: Number of the depth bin, from 0.
create view survey_bycatch_stations as
with binned as (
    select
        c.*,
        r.stations,
        survey_depth_bin(c.depth_m, r.depth_breaks_m) as depth_bin,
        survey_mean_kg(w.female_kg, w.male_kg, w.female_share) as mean_kg
    from survey_haul_catches as c
    inner join survey_bycatch_rules as r using (study, rule)
    left join survey_mean_weights as w using (study, rule, species)
    where c.section = 'survey_bycatch' and c.is_recorded
        and coalesce(c.hooks_effective > 0, r.method = 'weight_ratio' and not c.lacks_hooks)
),

rated as (
    select
        *,
        count(*) over stratum as sets,
        case when count(target_kg) over stratum = sets then target_kg else target_number end
        / coalesce(hooks, 1) as target_rate
    from binned
    window stratum as (partition by study, rule, species, year, area, depth_bin)
)

select
    study,
    rule,
    species,
    year,
    area,
    depth_bin,
    haul,
    hooks,
    hooks_observed,
    hooks_effective,
    target_kg,
    number,
    coalesce(number * mean_kg, weight_kg) as weight_kg,
    file,
    line
from rated
qualify
    stations = 'all'
    or 3 * (rank() over (
        partition by study, rule, species, year, area, depth_bin order by target_rate desc
    ) - 1) < sets;
