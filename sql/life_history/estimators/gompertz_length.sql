-- Length at an age on a Gompertz curve, in the unit of l_inf. t0 is the age at the inflection.
--
-- L(t) = L∞ exp(-exp(-k (t - t0))) (Ricker 1979, Growth rates and models, in Fish Physiology 8).
create macro gompertz_length(age, l_inf, k, t0) as l_inf * exp(-exp(-k * (age - t0)));
