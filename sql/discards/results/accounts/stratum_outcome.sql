-- What observers saw is used only if there is a fleet to raise it to.
create macro internal.stratum_outcome(denominator_fleet) as
case when denominator_fleet is null then 'in a stratum with no fleet total' else 'used' end;
