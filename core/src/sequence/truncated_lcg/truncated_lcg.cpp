#include "sequence/truncated_lcg/truncated_lcg.hpp"

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum {

TruncatedLcg::TruncatedLcg(const Lcg& model, const std::vector<Integer>& outputs, const WorkOptions& options,
                           const TruncatedLcgObservers& observers)
    : model_(model),
      observers_(observers),
      watch_(options),
      map_(model.parameters()),
      bottom_(Integer(1) << model.shift()),
      top_(bottom_ << model.bits()),
      patterns_(outputs.size()) {
  // Carries only run upward, so modulo a multiple of top_ the bits above the window play no part.
  if (map_.modulus.trailing_zeros() >= model.shift() + model.bits()) map_.modulus = top_;
  has_bits_above_ = map_.modulus > top_;
  spacing_ = gcd(map_.multiplier, map_.modulus);
  for (std::size_t index = 0; index < outputs.size() && !is_done_; ++index) {
    Integer& pattern = patterns_[index];
    pattern = outputs[index] << model.shift();
    if (pattern.is_negative()) pattern = mod(pattern, top_);
    is_done_ = pattern >= top_ || pattern >= map_.modulus;
  }
}

std::optional<Lcg> TruncatedLcg::solve(FromOutputsAlgorithm algorithm) {
  if (is_done_) return std::nullopt;
  const bool is_automatic = algorithm == FromOutputsAlgorithm::automatic;
  if (patterns_.empty()) {
    offer_progression(map_.increment, spacing_, map_.modulus / spacing_);
  } else if (algorithm != FromOutputsAlgorithm::lattice && first_states() == 1) {
    offer(patterns_[0]);
  } else if (algorithm == FromOutputsAlgorithm::search ||
             (is_automatic && search_work() <= tuning::lcg_quick_search) ||
             !search_lattice(is_automatic ? search_work() : unaffordable)) {
    search();
  }
  if (!fit_ || is_ambiguous_) return std::nullopt;

  const std::optional<Congruence> seed =
      solve_congruence(map_.multiplier, *fit_ - map_.increment, map_.modulus);
  if (!seed) return std::nullopt;
  Lcg found(model_.parameters(), seed->value, {model_.shift(), model_.bits()});
  found.skip(patterns_.size());
  return found;
}

void TruncatedLcg::begin(std::string_view stage, double expected_work) {
  expected_work_ = expected_work;
  work_ = 0;
  watch_.begin(stage);
}

void TruncatedLcg::spend(double work) {
  work_ += work;
  if (work_ > most_work_) refuse();
  watch_.advance(work_ / expected_work_, work);
}

void TruncatedLcg::refuse() const {
  fail(ErrorCode::limit_exceeded,
       "{} outputs, each {} of the {} bits of a state, leave more states to try than the limit allows",
       {patterns_.size(), model_.bits(), (map_.modulus - 1).bit_length()});
}

std::optional<Lcg> lcg_from_outputs(const Lcg& model, const std::vector<Integer>& outputs,
                                    FromOutputsAlgorithm algorithm, const WorkOptions& options) {
  return TruncatedLcg(model, outputs, options, {}).solve(algorithm);
}

}  // namespace seminum
