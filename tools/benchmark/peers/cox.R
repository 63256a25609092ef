library(survival)
animals <- read.csv(arguments[1])
exact_times <- coxph.control(timefix = FALSE)
timed(function() coef(coxph(Surv(days, died) ~ a + b + c, animals, control = exact_times)))
