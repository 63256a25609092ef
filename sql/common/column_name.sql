-- A header as it is stored, as in names.py: Kept (lb) becomes kept_lb.
create macro internal.column_name(header) as
trim(regexp_replace(replace(lower(header), '%', ' percent '), '[^\pL\pN]+', '_', 'g'), '_');
