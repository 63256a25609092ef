-- Length at an age on a von Bertalanffy curve, in the unit of l_inf. NULL before t0.
--
-- L(t) = L∞ (1 - exp(-k (t - t0))) (von Bertalanffy 1938, Human Biology 10).
create macro von_bertalanffy_length(age, l_inf, k, t0) as
case when age >= t0 then l_inf * (1 - exp(-k * (age - t0))) end;
