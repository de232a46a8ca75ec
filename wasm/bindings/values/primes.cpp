#include "values/primes.hpp"

#include "values/work.hpp"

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

FactorOptions take_effort_and_options(Arguments& in) {
  const auto effort = in.take<FactorEffort>();
  auto options = take_timed_options<FactorOptions>(in, forward_factor_progress);
  options.effort = effort;
  return options;
}

}  // namespace seminum::bindings
