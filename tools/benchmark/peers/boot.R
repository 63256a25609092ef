library(boot)
counts <- read.csv(arguments[1])$number
set.seed(1)
timed(function() {
  resampled <- boot(counts, function(values, chosen) mean(values[chosen]), R = 10000)
  c(resampled$t0, sd(resampled$t))
}, repeats = 3)
