# The jobs of jobs.ts in R, under the protocol of peer.ts.

read_input <- function(name) {
  values <- readBin(name, "double", file.size(name) / 8)
  matrix(values[-1], ncol = values[1], byrow = TRUE)
}

prior_sd <- 10

pima <- function() {
  table <- read_input("table")
  list(predictors = scale(table[, -ncol(table)]), response = table[, ncol(table)])
}

bridge <- function(log_posterior) {
  draws <- read_input("draws")
  colnames(draws) <- paste0("x", seq_len(ncol(draws)))
  unbounded <- setNames(rep(Inf, ncol(draws)), colnames(draws))
  list(package = "bridgesampling", run = function(seed) {
    set.seed(seed)
    bridgesampling::bridge_sampler(
      draws,
      log_posterior = log_posterior, data = NULL, lb = -unbounded, ub = unbounded, silent = TRUE
    )$logml
  })
}

jobs <- list(
  "bridge-logistic" = function() {
    data <- pima()
    signed <- unname(cbind(1, data$predictors) * (1 - 2 * data$response))
    bridge(function(point, data) sum(dnorm(point, sd = prior_sd, log = TRUE)) - sum(log1p(exp(signed %*% point))))
  },
  "bridge-gaussian" = function() {
    constant <- 10 * log(2 * pi)
    bridge(function(point, data) -0.5 * sum(point * point) - constant)
  },
  "metropolis" = function() {
    data <- pima()
    list(package = "MCMCpack", run = function(seed) {
      draws <- MCMCpack::MCMClogit(
        response ~ predictors,
        data = data, burnin = 0, mcmc = 100000, tune = 0.85, B0 = 1 / prior_sd^2, seed = seed
      )
      mean(draws[, 3])
    })
  }
)

job <- jobs[[commandArgs(trailingOnly = TRUE)]]()
cat(job$package, " ", format(packageVersion(job$package)), "\n", sep = "")
requests <- file("stdin", open = "r")
seed <- 0
while (length(readLines(requests, n = 1)) > 0) {
  seed <- seed + 1
  time <- system.time(answer <- job$run(seed))
  cat(sprintf("%.17g %.17g\n", time[["user.self"]] + time[["sys.self"]], answer))
  flush(stdout())
}
