-- The descriptions and units stored in this file, results first. One row is a column of a table or
-- view.
-- relation [none]: Name of the table or view.
-- form [none]: table or view.
-- relation_description [none]: What the table or view holds.
-- column_name [none]: Name of the column.
-- position [none]: Place of the column in its table or view, from 1.
-- data_type [none]: DuckDB type of the column.
-- unit [none]: Unit of the column.
-- description [none]: What the column holds.
-- role [none]: result (it is also in the schema results), input (data or rules), or working.
create view data_dictionary as
-- A view cannot ask which attached database it is in, so this finds it by its ledger's mark.
with own_file as (
    select t.database_name
    from duckdb_tables() as t
    where t.table_name = 'installed_definitions'
        and contains(t.comment, (select left(min(i.checksum), 12) from installed_definitions as i))
    order by t.database_name = current_database() desc, t.database_name asc
    limit 1
),

relations as (
    select
        database_name,
        schema_name,
        table_name,
        'table' as form,
        comment
    from duckdb_tables()
    union all
    select
        database_name,
        schema_name,
        view_name as table_name,
        'view' as form,
        comment
    from duckdb_views()
    where not internal
),

roles as (
    select
        r.*,
        case
            when bool_or(r.schema_name = 'results') over same_name then 'result'
            when bool_or(regexp_matches(r.table_name, '^(loaded|declared)_')) over same_name
                then 'input'
            else 'working'
        end as role
    from relations as r
    inner join own_file using (database_name)
    window same_name as (partition by regexp_replace(r.table_name, '^(loaded|declared)_', ''))
)

select
    r.table_name as relation,
    r.form,
    r.comment as relation_description,
    c.column_name,
    c.column_index as position,
    c.data_type,
    regexp_extract(c.comment, '\[([^\[]*)\]$', 1) as unit,
    regexp_replace(c.comment, ' \[[^\[]*\]$', '') as description,
    r.role
from roles as r
inner join duckdb_columns() as c using (database_name, schema_name, table_name)
where r.schema_name = 'main'
order by r.role <> 'result', r.role, r.table_name, c.column_index;
