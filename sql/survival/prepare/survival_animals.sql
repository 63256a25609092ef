-- The animals that each survival rule uses. Their fate and time are known, or the rule censors them
-- when they were last seen alive. One row is a rule and an animal.
create view survival_animals as
select
    study,
    rule,
    tag,
    species,
    level,
    in_curves,
    case when is_censored_unknown then last_alive_days else days end as days,
    coalesce(died, false) as died,
    cause,
    left_censored and not is_censored_unknown as left_censored,
    recovery_days,
    fork_length_cm,
    fields,
    file,
    line
from internal.survival_selections
where left_out is null;
