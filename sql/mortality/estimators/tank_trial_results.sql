-- Survival and mortality in tank trials. One row is a treatment.
-- Delayed survival is total survival over acute survival (Courtney 2014, SEDAR39-DW-21).
-- delayed_survival [proportion]: Share of those alive after capture that lived through the holding.
-- at_vessel [proportion]: Share that died during the treatment.
-- delayed [proportion]: Share of those alive after capture that died during the holding.
-- total [proportion]: Share of all that died.
create view tank_trial_results as
with survivals as (
    select
        *,
        total_survival / nullif(acute_survival, 0) as delayed_survival
    from tank_trials
)

select
    study,
    source,
    species,
    gear,
    treatment,
    duration_minutes,
    n,
    alive_after_capture,
    alive_after_holding,
    acute_survival,
    total_survival,
    delayed_survival,
    1 - acute_survival as at_vessel,
    1 - delayed_survival as delayed,
    1 - total_survival as total,
    case when delayed_survival is null then 'No animal survived capture.' end as reason,
    file,
    line,
    fields
from survivals;
