-- The chance of seeing none on n units, with a mean of `rate` animals on each and the
-- variance-to-mean ratio `dispersion`: negative binomial, or Poisson if that is 1 or less.
create macro chance_of_none(units, rate, dispersion) as
exp(
    -units
    * rate
    * case when dispersion <= 1 then 1 else ln(greatest(dispersion, 1)) / (dispersion - 1) end
);
