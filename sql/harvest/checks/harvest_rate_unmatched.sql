-- A Tier 5 species without exactly one F and one catchability, or a number for no species.
-- check: blocks
-- needs: biomass
select
    rule,
    format(
        'This rule does not give {} exactly one {}',
        coalesce(species, 'the biomass, which names no species,'),
        case when f_source is null then 'F or M' else 'catchability' end
    ) as message,
    'Give one under the name that the survey uses, or leave the species out with `where`' as remedy
from harvest_stocks
where study = $study and (f_source is null or catchability is null)
union all
select
    p.rule,
    format('`{}` names {}, which has no biomass in this rule', p.quantity, p.species) as message,
    'Spell it as the survey does, or remove it' as remedy
from harvest_parameters as p
where p.study = $study and p.species is not null and not exists (
        select 1 from harvest_stocks as s
        where s.study = p.study
            and s.rule = p.rule
            and coalesce(harvest_species_key(s.species) = harvest_species_key(p.species), true)
    )
order by rule, message;
