-- The terms of the rules that adjust one rate by others: sedar, whose terms are those of gillnets,
-- scaled and at_vessel_plus. One row is a rule.
-- Courtney (2014), SEDAR39-DW-21, section 4: ratio = at_vessel / reference_at_vessel, and
-- added = reference_delayed − reference_at_vessel. Errors are carried by the delta method.
-- delayed [proportion]: Mean delayed mortality.
-- delayed_se [proportion]: Its standard error.
-- at_vessel [proportion]: Mean at-vessel mortality of the fishery or species in hand.
-- reference_at_vessel [proportion]: Mean at-vessel mortality where the delayed rate was measured.
-- reference_delayed [proportion]: Mean delayed mortality of the reference species.
-- ratio [ratio]: at_vessel / reference_at_vessel, or as given.
-- ratio_se [ratio]: Its standard error, by the delta method.
-- added [proportion]: reference_delayed − reference_at_vessel, or as given.
-- sum_se [proportion]: Standard error of at_vessel + added.
create view mortality_arithmetic as
with terms as (
    select
        r.study,
        r.rule,
        r.method,
        r.ratio,
        r.added,
        r.round_to,
        any_value(m) filter (where m.term = 'rate') as d,
        any_value(m) filter (where m.term = 'at_vessel') as a,
        any_value(m) filter (where m.term = 'reference_at_vessel') as ra,
        any_value(m) filter (where m.term = 'reference_delayed') as rd
    from mortality_rules as r
    left join mortality_means as m
        on r.study = m.study and r.rule = m.rule and coalesce(m.gear, 'gillnet') = 'gillnet'
    where r.method in ('sedar', 'scaled', 'at_vessel_plus')
    group by r.study, r.rule, r.method, r.ratio, r.added, r.round_to
)

select
    t.study,
    t.rule,
    t.method,
    t.round_to,
    t.d['mean'] as delayed,
    t.d['carried_se'] as delayed_se,
    t.a['mean'] as at_vessel,
    t.ra['mean'] as reference_at_vessel,
    t.rd['mean'] as reference_delayed,
    case
        when t.method <> 'at_vessel_plus'
            then coalesce(t.ratio, t.a['mean'] / nullif(t.ra['mean'], 0))
    end as ratio,
    case
        when t.ratio is not null then 0
        when t.method <> 'at_vessel_plus' and t.ra['mean'] > 0
            then
                sqrt(
                    pow(t.a['carried_se'], 2)
                    + pow(t.a['mean'] / t.ra['mean'] * t.ra['carried_se'], 2)
                ) / t.ra['mean']
    end as ratio_se,
    case
        when t.method = 'at_vessel_plus' then coalesce(t.rd['mean'] - t.ra['mean'], t.added)
    end as added,
    case
        when t.method = 'at_vessel_plus'
            then sqrt(
                    pow(t.a['carried_se'], 2)
                    + case
                        when t.rd is null then 0
                        else pow(t.rd['carried_se'], 2) + pow(t.ra['carried_se'], 2)
                    end
                )
    end as sum_se
from terms as t;
