-- A weight as a message shows it: to the kilogram if it is small, with no trailing zeros.
create macro catch_amount(tonnes) as
regexp_replace(
    format(case when tonnes < 10 then '{:,.3f}' else '{:,.1f}' end, cast(tonnes as double)),
    '\.?0*$',
    ''
);
