-- The tags that have files of their own, and what is known before their depths are read.
-- One row is a tag. The analyst's species and time of release come before the maker's.
-- fate_rules [none]: The fates rules that select the tag; NULL if the default settings apply.
-- depth_rows [rows]: Rows of depths, over all of the tag's files.
-- extreme_rows [rows]: Those of them that give a greatest depth.
-- has_errors [none]: Whether some reading has a margin of error.
-- release_is_entered [none]: Whether released_at is the analyst's, and not the maker's.
-- first_part [none]: The first file with such rows; see parts.
-- last_part [none]: The last file with such rows; see parts.
create view tag_records as
with by_file as (
    select
        part_id,
        tag,
        min(species) as species,
        count(*) as depth_rows,
        count(max_depth_m) as extreme_rows,
        count(depth_error_m) > 0 as has_errors,
        min(line) as line
    from loaded_depths
    where part_id in (select part_id from current_parts)
    group by part_id, tag
),

traced as (
    select
        p.study,
        f.tag,
        min(f.species) as species,
        cast(sum(f.depth_rows) as bigint) as depth_rows,
        cast(sum(f.extreme_rows) as bigint) as extreme_rows,
        bool_or(f.has_errors) as has_errors,
        min(f.part_id) as first_part,
        max(f.part_id) as last_part,
        arg_min(p.name, f.part_id) as file,
        arg_min(f.line, f.part_id) as line
    from by_file as f
    inner join current_parts as p on f.part_id = p.part_id
    group by p.study, f.tag
),

reported as (
    select
        study,
        tag,
        min(species) as species,
        min(released_at) as released_at,
        min(popped_at) as popped_at,
        min(release_type) as release_type,
        min(file) as file,
        arg_min(line, file) as line
    from tag_deployments
    group by study, tag
),

known as (
    select
        study,
        tag,
        coalesce(t.species, d.species, r.species) as species,
        coalesce(t.released_at, r.released_at) as released_at,
        t.released_at is not null as release_is_entered,
        coalesce(t.recaptured, t.recaptured_at is not null) as recaptured,
        coalesce(t.recaptured_at, t.ended_at) as recaptured_at,
        coalesce(d.has_errors, false) as has_errors,
        r.popped_at,
        r.release_type,
        coalesce(d.depth_rows, 0) as depth_rows,
        coalesce(d.extreme_rows, 0) as extreme_rows,
        d.first_part,
        d.last_part,
        coalesce(d.file, r.file) as file,
        coalesce(d.line, r.line) as line,
        map_concat(
            coalesce(t.fields, map(['tag'], [tag])),
            map(['species'], [coalesce(t.species, d.species, r.species)])
        ) as fields
    from traced as d
    full join reported as r using (study, tag)
    left join tags as t using (study, tag)
),

selected as (
    select
        k.study,
        k.tag,
        list(f.rule order by f.rule) as fate_rules
    from known as k
    inner join fate_rules as f on k.study = f.study
    where passes(k.fields, f.filters)
    group by k.study, k.tag
)

select
    k.study,
    k.tag,
    k.species,
    s.fate_rules,
    k.released_at,
    k.popped_at,
    k.release_type,
    k.depth_rows,
    k.extreme_rows,
    k.first_part,
    k.last_part,
    k.file,
    k.line,
    k.has_errors,
    k.release_is_entered,
    k.recaptured,
    k.recaptured_at
from known as k
left join selected as s using (study, tag);
