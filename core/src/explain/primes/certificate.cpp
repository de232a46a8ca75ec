#include <utility>

#include "explain/step_log.hpp"
#include "primes/certificate/prove_prime.hpp"
#include "seminum/explain/primes.hpp"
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
      log.table("Where 4 prime = t^2 - D v^2, a curve has prime + 1 - t points",
                {"prime", "D", "t", "order", "factor", "verdict"});
    }
    log.count("orders");
    log.row({prime, Integer(tried.discriminant.value), prime + 1 - tried.order, tried.order, tried.factor,
             describe_order(verdict)});
  };
  const auto log_curve = [&](const ecpp::Construction& made) {
    if (!std::exchange(has_curves, true)) {
      log.table("Modulo the prime, j is a root of this factor of the class polynomial of D",
                {"prime", "D", "polynomial", "j"});
    }
    log.count("curves");
    log.row({made.curve.prime, Integer(made.discriminant.value),
             describe_class_polynomial(made.class_polynomial), made.j});
  };
  std::optional<PrimeCertificate> certificate =
      primes::prove_prime_observed(n, algorithm, options, {log_order, log_curve});

  if (certificate && has_curves) {
    log.table("On y^2 = x^3 + ax + b, a multiple of (x, y) has the factor as its order",
              {"prime", "a", "b", "x", "y", "order", "factor"});
    for (const auto& [prime, a, b, x, y, order, factor] : certificate->curves)
      log.row({prime, a, b, x, y, order, factor});
  }
  log.table("Modulo the prime, witness^exponent is not 1",
            {"prime", "factor", "witness", "exponent", "power"});
  for (std::size_t index = 0; certificate && index < certificate->steps.size(); ++index) {
    const auto& [prime, factor, witness] = certificate->steps[index];
    const Integer exponent = prime / factor;
    log.row({prime, factor, witness, exponent, seminum::mod_pow(witness, exponent, prime)});
    log.count("powers");
  }
  return log.finish(std::move(certificate));
}

}  // namespace seminum::explain
