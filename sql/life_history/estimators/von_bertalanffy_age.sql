-- Age at a length on a von Bertalanffy curve. NULL from l_inf up, which is never reached.
--
-- t = t0 - ln(1 - L / L∞) / k, the inverse of the curve of von Bertalanffy (1938).
create macro von_bertalanffy_age(body_length, l_inf, k, t0) as
case when body_length >= 0 and body_length < l_inf and k > 0
        then t0 - ln(1 - body_length / l_inf) / k
end;
