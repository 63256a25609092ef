-- A study's trips as a rule sees them: with derived attributes, and the rule's kept weight.
create macro discard_trip_rows(of_study, of_rule) as table
select
    t.* exclude (fields, attributes, kept_kg),
    if(k.line is null, t.kept_kg, k.kept_kg) as kept_kg,
    if(d.derived is null, t.attributes, map_concat(t.attributes, d.derived)) as attributes
from trips as t
left join derived_attributes as d on t.part_id = d.part_id and t.line = d.line
left join discard_kept_weights as k
    on t.part_id = k.source_part_id and t.line = k.line and k.rule = of_rule
where t.study = of_study;
