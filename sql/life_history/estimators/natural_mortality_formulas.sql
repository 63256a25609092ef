-- Natural mortality per year by each empirical formula, as a list of method, basis and m. Ages are
-- in years, and k and l_inf_cm are von Bertalanffy's. An m is NULL if its input is. The constants
-- are as other programs code them; they were not checked against the original papers.
--
-- Each method is named after its source: Hoenig (1983), Hewitt and Hoenig (2005), Then et al. (2015),
-- Hamel and Cope (2022), Dureuil et al. (2021), Jensen (1996), Frisk et al. (2001) and Lorenzen
-- (1996). gsi is from Hamel (2015).
create macro natural_mortality_formulas(tmax, tmat, k, l_inf_cm, weight_kg, gsi) as
cast([
    ('hoenig_fish', 'max_age', exp(1.46 - 1.01 * ln(tmax))),
    ('hoenig_cetaceans', 'max_age', exp(0.941 - 0.873 * ln(tmax))),
    ('hewitt_hoenig', 'max_age', 4.22 / tmax),
    ('then_max_age', 'max_age', 4.899 * pow(tmax, -0.916)),
    ('hamel_cope_max_age', 'max_age', 5.40 / tmax),
    ('dureuil', 'max_age', exp(1.551 - 1.066 * ln(tmax))),
    ('jensen_maturity', 'maturity', 1.65 / tmat),
    ('frisk_maturity', 'maturity', 1 / (0.44 * tmat + 1.87)),
    ('then_growth', 'growth', 4.118 * pow(k, 0.73) * pow(l_inf_cm, -0.33)),
    ('hamel_cope_growth', 'growth', 1.55 * k),
    ('jensen_growth', 'growth', 1.5 * k),
    ('frisk_growth', 'growth', 0.436 * pow(k, 0.42)),
    ('lorenzen', 'weight', 3 * pow(1000 * weight_kg, -0.288)),
    ('gsi', 'gsi', 1.817 * gsi)
] as struct(method varchar, basis varchar, m double)[]);
