-- The t0 of a von Bertalanffy curve that is given by its length at birth.
--
-- t0 = ln(1 - L0 / L∞) / k, from the curve of von Bertalanffy (1938) at age 0.
create macro von_bertalanffy_t0(birth_length, l_inf, k) as
-von_bertalanffy_age(birth_length, l_inf, k, 0);
