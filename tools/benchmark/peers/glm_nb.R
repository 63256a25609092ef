# Ten negative binomials, ten folds of the best, and its yearly totals with their variances.
suppressMessages(library(MASS))
read <- function(name) {
  trips <- read.csv(file.path(arguments[1], name))
  for (column in c("year", "fleet", "area", "season")) trips[[column]] <- factor(trips[[column]])
  trips
}
seen <- read("seen.csv")
fleet <- read("fleet.csv")
formulas <- lapply(readLines(file.path(arguments[1], "terms.txt")), function(terms) {
  as.formula(paste("BUM ~", terms, "+ offset(log(effort))"))
})
timed(function() {
  fits <- lapply(formulas, glm.nb, data = seen)
  aic <- sapply(fits, AIC)
  best <- fits[[which.min(aic)]]
  held_out <- numeric(nrow(seen))
  for (fold in unique(seen$fold)) {
    out <- seen$fold == fold
    without <- glm.nb(formulas[[which.min(aic)]], data = seen[!out, ])
    held_out[out] <- predict(without, seen[out, ], type = "response")
  }
  x <- model.matrix(delete.response(terms(best)), fleet)
  mean <- fleet$effort * exp(drop(x %*% coef(best)))
  gradient <- rowsum(x * mean, fleet$year)
  variance <- rowSums(gradient %*% vcov(best) * gradient)
  c(aic, sqrt(mean((held_out - seen$BUM)^2)), rowsum(mean, fleet$year), variance)
}, repeats = 3)
