// After Frieze, Hastad, Kannan, Lagarias and Shamir: runs of consecutive states are a shifted lattice, and
// the outputs are a box around the true run.
#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "lattice/box_points.hpp"
#include "seminum/modular/modular.hpp"
#include "sequence/truncated_lcg/truncated_lcg.hpp"

namespace seminum {

/// Its points are differences from the run that begins with the increment. Where there are bits above the
/// window, a state has a second coordinate: itself less any multiple of top_.
BoxPoints TruncatedLcg::lattice_of_runs(std::size_t length) {
  const std::size_t dimensions = has_bits_above_ ? 2 * length : length;
  LatticeRows basis(dimensions, std::vector<Integer>(dimensions));
  std::vector<Integer> least(dimensions);
  std::vector<Integer> sides(dimensions);
  Integer state = map_.increment % map_.modulus;
  Integer difference = spacing_;
  for (std::size_t index = 0; index < length; ++index) {
    for (std::size_t column = index; column < dimensions; column += length) {
      basis[column][column] = top_;
      basis[index][column] = map_.modulus;
      basis[0][column] = difference;
      least[column] = patterns_[index] - state;
      --(sides[column] = bottom_);
    }
    const Integer rest = --(map_.modulus - patterns_[index]);
    if (has_bits_above_ || sides[index] > rest) sides[index] = rest;
    advance(state);
    difference = difference * map_.multiplier % map_.modulus;
  }
  return {std::move(basis), least, sides, watch_};
}

bool TruncatedLcg::search_lattice(double other_work) {
  const std::size_t state_bits = (map_.modulus - 1).bit_length();
  if (state_bits > limits::truncated_lcg_bits) {
    fail(ErrorCode::limit_exceeded, "the lattice takes a modulus of up to {} bits, but {} is larger",
         {limits::truncated_lcg_bits, map_.modulus});
  }
  const std::size_t bits = std::min(model_.bits(), state_bits + 1 - model_.shift());
  const std::size_t longest =
      std::min(patterns_.size(), limits::truncated_lcg_dimensions / (has_bits_above_ ? 2 : 1));
  const bool has_other_way = other_work <= limits::truncated_lcg_work;

  // The ball around a box is about twice its size for each dimension, which costs that many bits of the
  // outputs. With too few outputs it is still worth a try, since any two futures end it.
  const std::size_t unknown_bits = (map_.modulus / spacing_).bit_length();
  const std::size_t lost_bits = has_bits_above_ && model_.shift() > 0 ? 2 : 1;
  if (patterns_.size() > unknown_bits / bits && unknown_bits + longest * lost_bits > longest * bits + 30) {
    if (has_other_way) return false;
    refuse();
  }

  // In a lattice of all the outputs every point fits, and the first few decide. Otherwise each needs a trial.
  const auto work_of = [&](const BoxPoints& box, std::size_t outputs) {
    constexpr double work_of_trial = 4000;
    return box.expected_work() + (outputs < patterns_.size() ? box.expected_points() * work_of_trial : 0);
  };

  // More outputs leave fewer points in the ball, but in more dimensions.
  begin("reducing the lattice", unaffordable);
  std::size_t length = std::min(unknown_bits / bits + 2, longest);
  BoxPoints runs = lattice_of_runs(length);
  while (length < longest) {
    const auto area = static_cast<double>(length * length);
    if (work_of(runs, length) <= tuning::lcg_reduction_work * area * area) break;
    const std::size_t longer = std::min(length + length / 4 + 1, longest);
    BoxPoints longer_runs = lattice_of_runs(longer);
    if (work_of(longer_runs, longer) >= work_of(runs, length)) break;
    runs = std::move(longer_runs);
    length = longer;
  }
  if (has_other_way && work_of(runs, length) > other_work) return false;
  if (work_of(runs, length) > limits::truncated_lcg_work) most_work_ = tuning::lcg_trial_enumeration;
  observers_.lattice(runs);

  begin("enumerating lattice points", std::min(work_of(runs, length), most_work_));
  const auto on_work = [this](double work) { spend(work); };
  // States that the multiplier has brought together by the end of the run need one trial between them.
  const Integer step = runs.line_step();
  const bool is_line_one_future =
      (step * mod_pow(map_.multiplier, length, map_.modulus) % map_.modulus).is_zero();
  for (BoxPoints::Line line; !is_done_ && runs.next_line(line, on_work);) {
    if (is_line_one_future) line.count = 1;
    offer_progression(line.first += map_.increment, step, line.count);
  }
  return true;
}

}  // namespace seminum
