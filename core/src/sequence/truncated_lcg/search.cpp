#include <algorithm>

#include "base/fail.hpp"
#include "sequence/lcg_words.hpp"
#include "sequence/truncated_lcg/truncated_lcg.hpp"

namespace seminum {
namespace {

constexpr double work_of_word_trial = 4;

}  // namespace

Integer TruncatedLcg::first_states() const {
  const Integer rest = map_.modulus % top_ - patterns_[0];
  return map_.modulus / top_ * bottom_ + (rest.is_negative() ? Integer() : std::min(rest, bottom_));
}

double TruncatedLcg::search_work() const {
  if (!(map_.modulus - 1).fits_uint64()) return unaffordable;
  return work_of_word_trial * first_states().to_double();
}

void TruncatedLcg::search() {
  if (search_work() > limits::truncated_lcg_work) {
    fail(ErrorCode::limit_exceeded,
         "the search takes about 2^32 states and a modulus of up to 2^64, but {} states modulo {} have the "
         "first output",
         {first_states(), map_.modulus});
  }
  begin("trying states", search_work());
  std::uint64_t left = first_states().to_uint64();

  // Enough of the later outputs to leave some tens of states to the judge, which is far slower.
  std::uint64_t patterns[32];
  std::size_t used = 0;
  for (std::uint64_t kept = left; kept > 64 && used + 1 < patterns_.size(); ++used) {
    patterns[used] = patterns_[used + 1].to_uint64();
    kept >>= std::min<std::size_t>(model_.bits(), 32);
  }

  observers_.search(left, used + 1);

  const WordAffineMap step = to_word_map(map_);
  const std::uint64_t mask = (top_ - bottom_).to_uint64();
  std::uint64_t state = patterns_[0].to_uint64();
  std::uint64_t block[512];
  while (left > 0 && !is_done_) {
    const auto length = static_cast<std::size_t>(std::min<std::uint64_t>(left, std::size(block)));
    const std::size_t kept = filter_states({block, length}, state, step, mask, {patterns, used});
    for (std::size_t index = 0; index < kept && !is_done_; ++index) offer(block[index]);
    left -= length;
    spend(work_of_word_trial * static_cast<double>(length));
  }
}

}  // namespace seminum
