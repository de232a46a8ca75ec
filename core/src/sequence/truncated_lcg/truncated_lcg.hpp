#pragma once

#include "base/watch.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/observer.hpp"
#include "seminum/sequence/lcg_from_outputs.hpp"

namespace seminum {

class BoxPoints;

enum class StateVerdict { never_reached, misfit, first_fit, same_future, other_future };

struct TruncatedLcgObservers {
  /// The states that have the first output, and how many outputs one must give to get a trial.
  Observer<std::uint64_t, std::size_t> search;
  /// The lattice of differences between runs of states.
  Observer<BoxPoints> lattice;
  /// A state for the first output, and how many outputs it gave rightly.
  Observer<Integer, std::size_t, StateVerdict> trial;
};

/// Finds every state that gives the first of these outputs and then the rest, until two go on differently.
/// The search and the lattice only propose states: `offer` judges them, by running the generator.
class TruncatedLcg {
 public:
  TruncatedLcg(const Lcg& model, const std::vector<Integer>& outputs, const WorkOptions& options,
               const TruncatedLcgObservers& observers);

  std::optional<Lcg> solve(FromOutputsAlgorithm algorithm);

 private:
  static constexpr double unaffordable = 2 * limits::truncated_lcg_work;

  // search.cpp
  /// The states that have the first output.
  [[nodiscard]] Integer first_states() const;
  [[nodiscard]] double search_work() const;
  void search();

  // lattice.cpp
  /// Leaves the job undone, and returns false, if that is expected to take more than `other_work`.
  bool search_lattice(double other_work);
  BoxPoints lattice_of_runs(std::size_t length);

  // judge.cpp
  void offer(const Integer& first);
  /// Offers first + j step, for every j below the count.
  void offer_progression(const Integer& first, const Integer& step, const Integer& count);
  bool have_same_future(Integer u, Integer v);
  bool is_any_fit_enough();
  [[nodiscard]] Integer pattern_of(const Integer& state) const;
  void advance(Integer& state);

  // truncated_lcg.cpp
  void begin(std::string_view stage, double expected_work);
  void spend(double work);
  [[noreturn]] void refuse() const;

  const Lcg& model_;
  const TruncatedLcgObservers& observers_;
  Watch watch_;
  /// The model's map, less any high bits that never reach an output.
  LcgParameters map_;
  /// 2^shift and 2^(shift + bits), and whether states reach past the latter.
  Integer bottom_;
  Integer top_;
  bool has_bits_above_;
  /// Each output in its place in the state.
  std::vector<Integer> patterns_;
  /// A state that follows another is the increment plus a multiple of this.
  Integer spacing_;

  /// The first state that fitted, and where it had come to after the outputs.
  std::optional<Integer> fit_;
  Integer fit_future_;
  bool is_ambiguous_ = false;
  bool is_done_ = false;

  double work_ = 0;
  double expected_work_ = 1;
  double most_work_ = limits::truncated_lcg_work;
};

}  // namespace seminum
