-- A [[permit_status]] rule that finds no vessel's permit would quietly say no for all.
-- check: blocks
-- for each: permit_status
select
    'No permit that this rule selects belongs to a vessel of the study' as message,
    'Load permits, check `where`, and spell vessel ids alike in all files' as remedy
where not exists (
        select 1
        from permits as p
        inner join permit_rules as r using (study)
        semi join fishing_activity using (study, vessel)
        where p.study = $study and r.rule = $rule and passes(p.fields, r.filters)
    );
