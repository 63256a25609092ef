-- The descriptions and units stored in this file. One row is a column of a table or view.
-- relation [none]: Name of the table or view.
-- form [none]: table or view.
-- relation_description [none]: What the table or view holds.
-- column_name [none]: Name of the column.
-- position [none]: Place of the column in its table or view, from 1.
-- data_type [none]: DuckDB type of the column.
-- unit [none]: Unit of the column.
-- description [none]: What the column holds.
create view data_dictionary as
with relations as (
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
)

select
    r.table_name as relation,
    r.form,
    r.comment as relation_description,
    c.column_name,
    c.column_index as position,
    c.data_type,
    regexp_extract(c.comment, '\[([^\[]*)\]$', 1) as unit,
    regexp_replace(c.comment, ' \[[^\[]*\]$', '') as description
from relations as r
inner join duckdb_columns() as c using (database_name, schema_name, table_name)
where r.database_name = current_database() and r.schema_name = 'main';
