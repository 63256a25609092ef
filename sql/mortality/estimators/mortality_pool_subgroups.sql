-- Pools each subgroup of a meta rule by itself, and tests whether the subgroups differ.
-- Borenstein et al. (2009), with a variance for each subgroup. For pooled logits μ with errors s:
--   Q = Σ (μ − m)² / s², where m is the mean of μ weighted by 1 / s²
-- stores: stored_mortality_subgroups
-- for each: mortality
-- only if: by
with fits as materialized (
    select
        i.subgroup,
        meta_analysis(list(i.deaths), list(i.effective_n), any_value(r.model)) as fit
    from mortality_rules as r
    inner join mortality_inputs as i on r.study = i.study and r.rule = i.rule
    where r.study = $study and r.rule = $rule and i.term = 'rate' and i.effective_n is not null
    group by i.subgroup
),

compared as (
    select
        meta_subgroup_test(
            list(struct_extract(fit, 'mu') order by subgroup),
            list(struct_extract(fit, 'se') order by subgroup)
        ) as test
    from fits
    where subgroup is not null
)

select
    subgroup,
    fit.* exclude (loglik), -- noqa: RF01
    struct_extract(test, 'q') as q_between,
    struct_extract(test, 'df') as df_between,
    struct_extract(test, 'p') as p_between
from fits
cross join compared
order by subgroup;
