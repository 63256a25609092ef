-- Length at an age on a Gompertz curve, in the unit of l_inf. t0 is the age at the inflection.
create macro gompertz_length(age, l_inf, k, t0) as l_inf * exp(-exp(-k * (age - t0)));
