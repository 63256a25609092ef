-- A name such as spiny_dogfish as the paper heads a column with it.
create macro catch_heading(name) as upper(name[1]) || replace(name[2:], '_', ' ');
