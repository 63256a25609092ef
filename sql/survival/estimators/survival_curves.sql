-- Kaplan-Meier survival with Greenwood's standard error. One row is a rule, a level of its by,
-- and a time at which a record ends. An animal censored at a time of death is at risk of it.
-- Kaplan and Meier (1958), with Greenwood's (1926) variance. For d deaths among n at risk:
--   S = Π (1 − d/n)        var(ln S) = Σ d / (n (n − d))
-- The limits are S exp(± z √var), and on the log(−log) scale S ^ exp(± z √var / ln S).
-- species [none]: Species of the animals; NULL if there are several.
-- level [none]: Level of the rule's by; NULL without one.
-- days [days]: Time since release.
-- at_risk [animals]: Animals alive and followed just before this time.
-- deaths [animals]: Deaths at this time.
-- censored [animals]: Records that end at this time with the animal alive.
-- survival [proportion]: Share alive just after this time.
-- se [proportion]: Greenwood's standard error of survival.
-- ci_low [proportion]: Lower 95% limit, found on the log scale as R's survfit does.
-- ci_high [proportion]: Upper 95% limit, likewise.
-- log_log [none]: log(-log survival), which is straight against log days for a Weibull.
-- log_log_ci_low [proportion]: Lower 95% limit of survival, found on the log(-log) scale.
-- log_log_ci_high [proportion]: Upper 95% limit, likewise.
create view survival_curves as
with steps as (
    select
        study,
        rule,
        days,
        days - lag(days) over (partition by study, rule order by days)
        <= pow(2, -26) * greatest(1, avg(days) over (partition by study, rule)) as is_tied
    from survival_animals
    where in_curves
    group by study, rule, days
),

-- Times that differ only by rounding take the least of them, as in R's survival.
ties as (
    select
        *,
        max(case when is_tied is not true then days end)
            over (partition by study, rule order by days) as tied_days
    from steps
),

times as (
    select
        study,
        rule,
        level,
        tied_days as days,
        min(coalesce(species, '')) as first_species,
        max(coalesce(species, '')) as last_species,
        count(*) filter (where died) as deaths,
        count(*) as ended
    from survival_animals
    inner join ties using (study, rule, days)
    where in_curves
    group by study, rule, level, tied_days
),

risk_sets as (
    select
        *,
        case
            when min(first_species) over curve = max(last_species) over curve
                then nullif(first_species, '')
        end as species,
        cast(sum(ended) over (curve order by days desc) as bigint) as at_risk
    from times
    window curve as (partition by study, rule, level)
),

products as (
    select
        *,
        product(1 - deaths / at_risk) over so_far as survival,
        sqrt(sum(deaths / at_risk / nullif(at_risk - deaths, 0)) over so_far) as se_of_log
    from risk_sets
    window so_far as (partition by study, rule, level order by days)
),

spreads as (
    select
        *,
        case when survival > 0 then exp(z_95() * se_of_log) end as log_factor,
        case when survival > 0 and survival < 1 then -ln(survival) end as hazard
    from products
)

select
    study,
    rule,
    species,
    level,
    days,
    at_risk,
    deaths,
    ended - deaths as censored,
    survival,
    nullif(survival, 0) * se_of_log as se,
    survival / log_factor as ci_low,
    case when survival > 0 then least(survival * log_factor, 1) end as ci_high,
    ln(hazard) as log_log,
    exp(-hazard * pow(log_factor, 1 / hazard)) as log_log_ci_low,
    exp(-hazard / pow(log_factor, 1 / hazard)) as log_log_ci_high,
    case
        when survival = 0 then 'All have died, so there is no standard error'
        when survival = 1 then 'None has died yet, so there is no log(-log survival)'
    end as reason
from spreads;
