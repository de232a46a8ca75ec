#include "values/primes.hpp"

namespace seminum::bindings {
namespace {

std::string_view label_of(FactorStage stage) {
  switch (stage) {
    case FactorStage::trial_division:
      return "trial division";
    case FactorStage::perfect_power:
      return "perfect power";
    case FactorStage::primality:
      return "primality";
    case FactorStage::fermat:
      return "Fermat";
    case FactorStage::rho:
      return "rho";
    case FactorStage::p_minus_1:
      return "p - 1";
    case FactorStage::p_plus_1:
      return "p + 1";
    case FactorStage::algebraic:
      return "algebraic";
    case FactorStage::ecm:
      return "elliptic curves";
    case FactorStage::quadratic_sieve:
      return "quadratic sieve";
  }
  return {};
}

constexpr auto forward_factor_progress = [](const FactorProgress& progress) {
  Reply().record<"stage fraction bits">(label_of(progress.stage), progress.fraction, progress.bits);
  send_progress();
};

}  // namespace

FactorOptions take_factor_options(Arguments& in) {
  FactorOptions options;
  options.timeout_ms = in.take_double();
  if (in.take<bool>()) options.on_progress = forward_factor_progress;
  in.done();
  return options;
}

FactorOptions take_effort_and_options(Arguments& in) {
  const auto effort = in.take<FactorEffort>();
  FactorOptions options = take_factor_options(in);
  options.effort = effort;
  return options;
}

}  // namespace seminum::bindings
