# Prints the median time of a call, after one that is not counted, and then its answer.
timed <- function(call, repeats = 5) {
  answer <- call()
  seconds <- replicate(repeats, system.time(call())[["elapsed"]])
  cat(sprintf("%.17g", c(median(seconds), answer)), sep = "\n")
}
arguments <- commandArgs(trailingOnly = TRUE)
