-- Whether a label plainly stands for all the others of its column, as `All areas` does.
create macro internal.names_whole(label) as
regexp_full_match(
    label,
    '(?i)(all|whole|entire)([ _-](area|region|zone|coast|state|port|gear|method|target|species'
    || '|shark|fleet|vessel|flag|sector|fishery|fisheries|strata|year)s?)?'
    || '([ _-](types|combined))?\W*'
);
