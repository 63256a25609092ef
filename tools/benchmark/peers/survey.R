suppressMessages(library(survey))
options(survey.lonely.psu = "remove")
tows <- merge(
  read.csv(file.path(arguments[1], "observed_tows.csv")),
  read.csv(file.path(arguments[1], "fleet_effort.csv"))
)
tows$cell <- interaction(tows$fyear, tows$stratum, drop = TRUE)
design <- svydesign(~1, strata = ~cell, fpc = ~tows, data = tows)
timed(function() {
  totals <- svyby(~SND, ~fyear, design, svytotal)
  c(totals$SND, totals$se^2)
})
