-- Catch advice that follows an index. One row is an [[advice]] rule. A term that its method does not
-- have is NULL.
-- year [year]: The year in which the advice is made. The index ends in the year before.
-- r [ratio]: The mean index of the recent window over that of the earlier window.
-- f [ratio]: Mean length of the catch over the reference length.
-- b [ratio]: The last index over its trigger, but at most 1.
-- m [ratio]: The multiplier.
-- uncapped_t [t]: The advice before its change is capped, and before any buffer.
-- advice_t [t]: The catch that is advised.
-- reason [none]: Why there is no advice, or which years of the index were filled in.
-- change [proportion]: The advice over the previous advice, less 1.
-- landings_t [t]: The advice less the share that is discarded, if the rule gives one.
-- index_trigger [index]: The index below which the advice is reduced, and its fall is not capped.
-- mean_length_cm [cm]: Mean length of the catch at or above the length at first capture.
-- first_capture_cm [cm]: Length at first capture.
-- reference_length_cm [cm]: The mean length that is expected where F equals M.
create view catch_advice as
with advised as (
    select * from internal.advice_two_over_three
    union all by name
    select * from internal.advice_rfb
    union all by name
    select * from internal.advice_rb
)

select
    t.study,
    t.rule,
    t.species,
    t.year,
    t.method,
    t.trend as r,
    a.f,
    a.b,
    a.m,
    a.uncapped_t,
    a.advice_t,
    coalesce(a.reason, t.note) as reason,
    t.previous_t,
    a.advice_t / t.previous_t - 1 as change,
    a.buffer,
    a.advice_t * (1 - t.discard_rate) as landings_t,
    t.recent_mean,
    t.earlier_mean,
    t.last_index,
    a.trigger_in_use as index_trigger,
    a.lmean_cm as mean_length_cm,
    a.lc_cm as first_capture_cm,
    a.lref_cm as reference_length_cm,
    a.animals
from internal.advice_terms as t
inner join advised as a on t.study = a.study and t.rule = a.rule;
