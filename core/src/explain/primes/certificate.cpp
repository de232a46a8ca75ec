#include <utility>

#include "explain/primes/number_lines.hpp"
#include "primes/certificate/prove_prime.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

const char* describe_order(ecpp::OrderVerdict verdict) {
  switch (verdict) {
    case ecpp::OrderVerdict::taken:
      return "taken";
    case ecpp::OrderVerdict::composite:
      return "the factor is composite";
    case ecpp::OrderVerdict::too_small:
      return "the factor is too small";
    default:
      return "the order has no small factor";
  }
}

/// For a monic polynomial with no negative coefficient.
std::string describe_class_polynomial(const std::vector<Integer>& f) {
  std::string text;
  for (std::size_t power = f.size(); power-- > 0;) {
    if (f[power].is_zero()) continue;
    if (!text.empty()) text += " + " + f[power].to_string();
    if (power > 0) text += power == 1 ? "x" : message("x^{}", {power});
  }
  return text;
}

void log_curves(StepLog& log, const PrimeCertificate& certificate) {
  log.table("curves", "On y^2 = x^3 + ax + b, a multiple of (x, y) has the factor as its order",
            {"prime", "a", "b", "x", "y", "order", "factor"});
  for (const auto& [prime, a, b, x, y, order, factor] : certificate.curves) {
    log.row({prime, a, b, x, y, order, factor});
    log.line("point", "{}^2 = {}^3 + {} * {} + {} (mod {})", {y, x, a, x, b, prime},
             "a point P lies on the curve");
    log.line("order", "{} = {} * {?}", {order, order / factor, factor},
             "the first factor times P is a point whose order is the second");
    log.line("large", "{} > ({}^(1/4) + 1)^2", {factor, prime},
             "so if this order is prime, the modulus is too");
  }
}

/// The steps of one prime.
void log_pocklington(StepLog& log, std::span<const CertificateStep> steps) {
  const Integer& prime = steps[0].prime;
  Integer rest = prime - 1;
  Factorization covered;
  for (const CertificateStep& step : steps)
    covered.push_back({step.factor, remove_factor(rest, step.factor)});
  for (const CertificateStep& step : steps) {
    const Integer exponent = prime / step.factor;
    const Integer power = seminum::mod_pow(step.witness, exponent, prime);
    log.row({prime, step.factor, step.witness, exponent, power});
    log.count("powers");
    if (&step == steps.data()) {
      log.line("split", rest == 1 ? "{} - 1 = {}" : "{} - 1 = {} * {}",
               {prime, factors_formula(covered), rest}, "take primes that are proven already out of p - 1");
    }
    log.line("power", "{}^({} / {}) = {?} (mod {})", {step.witness, prime - 1, step.factor, power, prime},
             "raise the witness to (p - 1) / q");
    log.line("witness", "{}^{} = 1 (mod {}); gcd({} - 1, {}) = 1", {power, step.factor, prime, power, prime},
             "so each prime factor of p is 1 modulo the power of q");
  }
  log.line("proven", "{}^2 > {} => {} \"is prime\"", {(prime - 1) / rest, prime, prime},
           "there is room for only one such factor");
}

}  // namespace

Explained<std::optional<PrimeCertificate>> prove_prime(const Integer& n) {
  return explain::prove_prime(n, ProofAlgorithm::automatic);
}

Explained<std::optional<PrimeCertificate>> prove_prime(const Integer& n, ProofAlgorithm algorithm,
                                                       const WorkOptions& options) {
  StepLog log;
  bool has_orders = false;
  bool has_curves = false;
  const auto log_order = [&](const Integer& prime, const ecpp::CurveOrder& tried,
                             ecpp::OrderVerdict verdict) {
    if (!std::exchange(has_orders, true)) {
      log.table("orders", "Where 4 prime = t^2 - D v^2, a curve has prime + 1 - t points",
                {"prime", "D", "t", "order", "factor", "verdict"});
    }
    log.count("orders");
    log.row({prime, Integer(tried.discriminant.value), prime + 1 - tried.order, tried.order, tried.factor,
             describe_order(verdict)});
  };
  const auto log_curve = [&](const ecpp::Construction& made) {
    if (!std::exchange(has_curves, true)) {
      log.table("class-polynomials",
                "Modulo the prime, j is a root of this factor of the class polynomial of D",
                {"prime", "D", "polynomial", "j"});
    }
    log.count("curves");
    log.row({made.curve.prime, Integer(made.discriminant.value),
             describe_class_polynomial(made.class_polynomial), made.j});
    const Integer& prime = made.curve.prime;
    const Integer trace = prime + 1 - made.curve.order;
    const Integer size = -Integer(made.discriminant.value);
    log.line("norm", "4 * {} = {}^2 + {} * {}^2",
             {prime, trace, size, seminum::isqrt((prime * 4 - trace * trace) / size)},
             "write 4p as t^2 - D v^2");
    log.line("points", "{} + 1 - {} = {?}", {prime, trace, made.curve.order},
             "a curve of discriminant D has this many points");
  };
  std::optional<PrimeCertificate> certificate =
      primes::prove_prime_observed(n, algorithm, options, {log_order, log_curve});

  if (certificate && has_curves) log_curves(log, *certificate);
  log.table("witnesses", "Modulo the prime, witness^exponent is not 1",
            {"prime", "factor", "witness", "exponent", "power"});
  std::span<const CertificateStep> steps;
  if (certificate) steps = certificate->steps;
  while (!steps.empty()) {
    std::size_t count = 1;
    while (count < steps.size() && steps[count].prime == steps[0].prime) ++count;
    log_pocklington(log, steps.first(count));
    steps = steps.subspan(count);
  }
  if (!certificate) {
    log_said_of(log, "conclude", n, "is not prime", "so it has no certificate");
  } else if (has_curves || n == 2) {
    log_said_of(log, "conclude", n, "is prime",
                has_curves ? "back up the chain of curves" : "the least prime needs no steps");
  }
  return log.finish(std::move(certificate));
}

}  // namespace seminum::explain
