-- Length at an age on a logistic curve, in the unit of l_inf. t0 is the age at the inflection.
--
-- L(t) = L∞ / (1 + exp(-k (t - t0))) (Ricker 1979, Growth rates and models, in Fish Physiology 8).
create macro logistic_length(age, l_inf, k, t0) as l_inf / (1 + exp(-k * (age - t0)));
