-- The survey sets of each [[survey_bycatch]] rule, and whether they stand for its fleet. One row is
-- a set and species. With top_third, a set is used if fewer than a third of its stratum's sets caught
-- more of the target per hook: by weight if all of them have one, else by number.
-- depth_bin [none]: Number of the depth bin, from 0.
-- mean_kg [kg]: The rule's mean weight at this depth; NULL if it gives none.
-- outcome [none]: used, or in words why not.
create view internal.survey_bycatch_sets as
with binned as (
    select
        c.*,
        r.stations,
        survey_depth_bin(c.depth_m, r.depth_breaks_m) as depth_bin,
        case
            when not coalesce(
                    c.hooks_effective > 0, r.method = 'weight_ratio' and not c.lacks_hooks
                )
                then 'the set has no count of effective hooks'
            when not c.is_recorded then 'a record of the haul is blank'
        end as fault
    from main.survey_haul_catches as c
    inner join main.survey_bycatch_rules as r using (study, rule)
    where c.section = 'survey_bycatch'
),

rated as (
    select
        *,
        count(*) over stratum as sets,
        case when count(target_kg) over stratum = sets then target_kg else target_number end
        / coalesce(hooks, 1) as target_rate
    from binned
    window stratum as (partition by study, rule, species, year, area, depth_bin, fault)
)

select
    s.* exclude (stations, fault, sets, target_rate),
    survey_mean_kg(w.female_kg, w.male_kg, w.female_share) as mean_kg,
    case
        when s.fault is not null then s.fault
        when s.stations = 'all' or 3 * (
                rank() over (
                    partition by s.study, s.rule, s.species, s.year, s.area, s.depth_bin, s.fault
                    order by s.target_rate desc
                ) - 1
            ) < s.sets then 'used'
        else 'not among the top third of sets'
    end as outcome
from rated as s
left join main.survey_mean_weights as w
    on s.study = w.study and s.rule = w.rule and s.species = w.species
        and coalesce(s.depth_bin = w.depth_bin, true);
