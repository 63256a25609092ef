-- The 97.5% point of the standard normal distribution.
create macro z_95() as cast(1.959963984540054 as double);
