-- The estimates behind each rate: those of mortality_inputs that its arithmetic uses.
-- One row is a rule, the gear of a rate, and an estimate.
-- rate_gear [none]: The gear of the rate; NULL for any.
-- gear [none]: The gear of the estimate.
-- species [none]: The species of the estimate.
-- metric [none]: What the estimate measured: at_vessel, delayed or total.
create view mortality_rate_inputs as
with rates as (
    select distinct
        study,
        rule,
        from_rule,
        method,
        gear as rate_gear
    from mortality_rates
),

inputs as (
    select
        *,
        case when evidence not in ('given', 'observers') then gear end as own_gear,
        bool_or(term = 'hook_and_line') over (partition by study, rule) as has_hook_term
    from mortality_inputs
)

select
    r.study,
    r.rule,
    r.rate_gear,
    i.term,
    i.evidence,
    i.source,
    i.species,
    i.gear,
    i.metric,
    i.setting,
    i.rate,
    i.n,
    i.ci_low,
    i.ci_high,
    i.file,
    i.line
from rates as r
inner join inputs as i on r.study = i.study and r.from_rule = i.rule
where case
        when r.method in ('scaled', 'at_vessel_plus') then true
        when r.method = 'meta' then i.term = 'rate' and i.effective_n is not null
        when r.method <> 'sedar' then i.term = 'rate' and coalesce(i.gear = r.rate_gear, true)
        when r.rate_gear <> 'hook_and_line'
            then
                i.term <> 'hook_and_line' and coalesce(i.own_gear, 'gillnet') = 'gillnet'
                or i.term = 'rate' and i.gear = r.rate_gear
        when i.has_hook_term then i.term = 'hook_and_line'
        else i.term = 'rate' and i.gear = r.rate_gear
    end;
