-- Catch of the latest vintage against the limits that were in force. One row is a region, a year
-- and a species, the complex (species NULL) or a management group.
-- catch_t [t]: Catch of the species, complex or group; NULL if a part of it is not known.
-- share_of_ofl [ratio]: Catch divided by the OFL.
-- share_of_abc [ratio]: Catch divided by the ABC.
-- share_of_tac [ratio]: Catch divided by the TAC.
-- exceeded [none]: The highest limit that the catch passed: OFL, ABC or TAC; else none. Where a
--   part is not known, the highest that the rest passed; else NULL.
create view catch_against_limits as
with limits as (
    -- Each of the three may come from a file of its own.
    select
        study,
        region,
        year,
        species,
        management_group,
        max(ofl_t) as ofl_t,
        max(abc_t) as abc_t,
        max(tac_t) as tac_t,
        max(management_method) as management_method
    from adopted_limits
    where coalesce(ofl_t, abc_t, tac_t) is not null
    group by study, region, year, species, management_group
),

compared as (
    select
        l.*,
        case
            when l.species is not null then s.catch_t
            when l.management_group is null then case when t.species_unknown = 0 then t.catch_t end
            when l.management_group = coalesce(t.management_group, l.management_group)
                then t.group_catch_t
        end as catch_t,
        case
            when l.species is not null then s.known_t
            when l.management_group is null then t.known_t
        end as known_t,
        l.management_group is null and coalesce(s.has_live_discards, t.has_live_discards)
            as has_live_discards,
        coalesce(s.partial_year, t.partial_year) as partial_year
    from limits as l
    left join catch_totals as t
        on l.study = t.study and l.region is not distinct from t.region and l.year = t.year
            and t.is_latest
    left join catch_by_species as s
        on l.study = s.study and l.region is not distinct from s.region and l.year = s.year
            and l.species = s.species and s.is_latest
)

select
    study,
    region,
    year,
    species,
    management_group,
    catch_t,
    partial_year,
    ofl_t,
    abc_t,
    tac_t,
    catch_t / nullif(ofl_t, 0) as share_of_ofl,
    catch_t / nullif(abc_t, 0) as share_of_abc,
    catch_t / nullif(tac_t, 0) as share_of_tac,
    case
        when coalesce(catch_t, known_t) > ofl_t then 'OFL'
        when coalesce(catch_t, known_t) > abc_t then 'ABC'
        when coalesce(catch_t, known_t) > tac_t then 'TAC'
        when catch_t is not null then 'none'
    end as exceeded,
    case
        when catch_t is not null and has_live_discards then 'Live discards are not counted'
        when catch_t is not null then null
        when known_t is null then 'No catch matches these limits'
        else format('A part of the catch is not known; the rest is {} t', catch_amount(known_t))
    end as reason,
    management_method
from compared;
