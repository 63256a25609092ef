suppressMessages(library(survey))
options(survey.lonely.psu = "remove")
tows <- merge(
  read.csv(file.path(arguments[1], "observed_tows.csv")),
  read.csv(file.path(arguments[1], "fleet_effort.csv"))
)
tows$cell <- interaction(tows$fyear, tows$stratum, drop = TRUE)
design <- svydesign(~1, strata = ~cell, fpc = ~tows, data = tows)
species <- sort(c("JAV", "RAT", "SQU", "ETB", "JMA", "SND", "LDO", "SWA", "COL", "SBK"))
timed(function() {
  unlist(lapply(species, function(name) {
    totals <- svyby(reformulate(name), ~fyear, design, svytotal)
    rbind(totals[[name]], totals$se^2)
  }))
})
