# A logit with a random intercept for each year, by lme4's glmer at its defaults.
# Takes outcomes, years and rows of features as JSON; gives the estimates and the time.

suppressMessages(library(lme4))

given <- jsonlite::fromJSON(readLines(file("stdin"), warn = FALSE))
panel <- data.frame(outcome = given$outcomes, year = given$years, given$features)
formula <- reformulate(c(names(panel)[-(1:2)], "(1 | year)"), "outcome")

seconds <- system.time(fit <- glmer(formula, panel, family = binomial))[["elapsed"]]
answer <- list(
  version = as.character(packageVersion("lme4")),
  seconds = seconds,
  coefficients = unname(fixef(fit))
)
cat(jsonlite::toJSON(answer, auto_unbox = TRUE, digits = NA))
