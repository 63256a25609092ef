-- A weight as a message shows it: to the kilogram, with no trailing zeros.
create macro catch_amount(tonnes) as rtrim(rtrim(format('{:,.3f}', cast(tonnes as double)), '0'), '.');
