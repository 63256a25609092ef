-- The estimates that each natural mortality rule takes in. One row is a rule and an estimate.
create view natural_mortality_choices as
select
    r.study,
    r.rule,
    e.species,
    e.sex,
    e.area,
    e.source,
    e.method,
    e.m,
    e.ci_low,
    e.ci_high,
    r.combine,
    e.file,
    e.line
from natural_mortality_rules as r
inner join natural_mortality_estimates as e on r.study = e.study
where coalesce(list_contains(r.methods, e.method), e.method not in ('published', 'tags'))
    and case
        -- Of a where, only the species can apply to a survival fit.
        when e.method = 'tags'
            then
                e.rule = r.survival_rule and passes(
                    e.fields, list_filter(r.filters, lambda f: f['column_name'] = 'species')
                )
        else passes(e.fields, r.filters)
    end;
