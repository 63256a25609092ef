-- The estimates that each term of a mortality rule selects, or the number that it gives.
-- stores: stored_mortality_inputs
-- for each: mortality
-- only if: has_terms
with terms as (
    select
        t.*,
        r.by_column
    from mortality_terms as t
    inner join mortality_rules as r using (study, rule)
    where study = $study and rule = $rule and discards_rule is null
),

selected as (
    select
        t.term,
        r.evidence,
        r.source,
        r.species,
        r.gear,
        r.metric,
        r.setting,
        case when t.term = 'rate' then nullif(field(r.fields, t.by_column), '') end as subgroup,
        sum(r.weight * r.rate order by r.rate, r.weight) / sum(r.weight) as rate,
        case when count(r.n) = count(*) then sum(r.n) end as n,
        max(r.deaths) as deaths,
        max(r.ci_low) as ci_low,
        max(r.ci_high) as ci_high,
        min(r.file) as file,
        arg_min(r.line, (r.file, r.line)) as line
    from terms as t
    inner join mortality_records as r on t.study = r.study
    where
        t.given is null
        and (t.metric is null or t.metric = r.metric)
        and passes(r.fields, t.filters)
    group by
        t.term, r.evidence, r.source, r.species, r.gear, r.metric, r.setting, r.published_at,
        subgroup
    union all by name
    select
        term,
        'given' as evidence,
        metric,
        given as rate
    from terms
    where given is not null
),

sized as (
    select
        *,
        -- The logit of a rate of n animals has the variance 1 / (n p (1 - p)).
        coalesce(n, case
            when 0 < ci_low and ci_low < ci_high and ci_high < 1
                then
                    pow(2 * z_95() / ln(ci_high * (1 - ci_low) / (ci_low * (1 - ci_high))), 2)
                    / (rate * (1 - rate))
            -- A limit of 0 or 1 has no logit. The other limit u is then Wilson's, at which
            -- (u - p)² = z² u (1 - u) / n.
            when ci_low = 0 and rate < ci_high and ci_high < 1
                then pow(z_95() / (ci_high - rate), 2) * ci_high * (1 - ci_high)
            when ci_high = 1 and 0 < ci_low and ci_low < rate
                then pow(z_95() / (rate - ci_low), 2) * ci_low * (1 - ci_low)
        end) as effective_n
    from selected
)

select
    * replace (
        coalesce(deaths, rate * effective_n) as deaths,
        coalesce(ci_low, wilson_limit(rate, n, -1)) as ci_low,
        coalesce(ci_high, wilson_limit(rate, n, 1)) as ci_high
    ),
    row_number() over (
        partition by term order by gear, source, species, evidence, rate, n, file, line
    ) as estimate_number
from sized
order by term, estimate_number;
