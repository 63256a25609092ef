-- The t0 of a von Bertalanffy curve that is given by its length at birth.
create macro von_bertalanffy_t0(birth_length, l_inf, k) as
-von_bertalanffy_age(birth_length, l_inf, k, 0);
