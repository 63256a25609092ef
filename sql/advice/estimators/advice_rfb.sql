-- The rfb rule, method 2.1 of ICES (2025), Advice rules for stocks in category 2 and 3, after Fischer
-- et al. (2020, 2021). One row is a rule.
--
-- advice = A × r × f × b × m, and then the stability clause
-- f = Lmean / Lref, where Lref = 0.75 Lc + 0.25 L∞, and Lmean is of the catch of year y-1 from Lc up
-- m = 0.95 if k < 0.2, and 0.90 if 0.2 ≤ k < 0.32
--
-- lmean_cm [cm]: Mean length of the catch at or above the length at first capture.
-- lc_cm [cm]: Length at first capture.
-- lref_cm [cm]: The mean length that is expected where F equals M.
-- animals [animals]: Animals behind a mean length that was taken from the catch.
-- f [ratio]: The proxy of fishing pressure.
-- m [ratio]: The multiplier.
-- uncapped_t [t]: The advice before its change is capped.
-- advice_t [t]: The catch that is advised.
create view internal.advice_rfb as
with measured as (
    select
        study,
        rule,
        year,
        sum(number) as animals,
        sum(number * fork_length_cm) / sum(number) as mean_length_cm
    from internal.advice_animals
    where fork_length_cm >= first_capture_cm
    group by all
),

captures as (
    select distinct
        study,
        rule,
        first_capture_cm
    from internal.advice_animals
)

select
    t.study,
    t.rule,
    t.trigger_in_use,
    t.b,
    case when t.mean_length_cm is null then l.animals end as animals,
    coalesce(t.mean_length_cm, l.mean_length_cm) as lmean_cm,
    coalesce(t.first_capture_cm, c.first_capture_cm) as lc_cm,
    0.75 * lc_cm + 0.25 * t.linf_cm as lref_cm,
    case when lc_cm < t.linf_cm and lc_cm <= lmean_cm then lmean_cm / lref_cm end as f,
    coalesce(t.multiplier, case when t.k < 0.2 then 0.95 when t.k < 0.32 then 0.9 end) as m,
    t.previous_t * t.trend * f * t.b * m as uncapped_t,
    internal.advice_stabilised(uncapped_t, t.previous_t, t.b) as advice_t,
    coalesce(
        t.why_no_r,
        t.why_no_b,
        case
            when lc_cm is null then 'The catch has no fork lengths of the species in the windows'
            when lmean_cm is null
                then 'The catch of ' || (t.year - 1) || ' has no fork lengths from first capture up'
            when f is null then 'The length at first capture is above the mean length or `linf_cm`'
        end
    ) as reason
from internal.advice_terms as t
left join measured as l on t.study = l.study and t.rule = l.rule and t.year - 1 = l.year
left join captures as c on t.study = c.study and t.rule = c.rule
where t.method = 'rfb';
