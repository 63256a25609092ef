-- Length at an age on a logistic curve, in the unit of l_inf. t0 is the age at the inflection.
create macro logistic_length(age, l_inf, k, t0) as l_inf / (1 + exp(-k * (age - t0)));
