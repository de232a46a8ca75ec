#include "primes/siqs/relations.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/random.hpp"
#include "primes/siqs/block_lanczos.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {

RelationSet::RelationSet(const Integer& n) : n_(n), wanted_(factor_base_size(n) + 8) {}

RelationSet::~RelationSet() = default;

std::uint32_t RelationSet::climb(std::uint32_t prime, WordList& path) {
  path.truncate(0);
  while (const auto link = static_cast<std::uint32_t>(forest_[prime])) {
    path.push(link - 1);
    path.push(prime);
    prime ^= at(link - 1).large_prime(0) ^ at(link - 1).large_prime(1);
  }
  return prime;
}

void RelationSet::add_edge(std::uint32_t offset) {
  std::uint32_t roots[2];
  for (std::size_t end = 0; end < 2; ++end) roots[end] = climb(at(offset).large_prime(end), paths_[end]);
  if (roots[0] != roots[1]) {
    // The tree with the larger root is turned over, to hang from the new edge.
    const std::size_t end = roots[0] < roots[1] ? 1 : 0;
    const std::uint32_t* path = paths_[end].data();
    for (std::size_t step = 0; step < paths_[end].size(); step += 2)
      forest_[path[step + 1]] = std::exchange(offset, path[step]) + 1;
    forest_[roots[end]] = offset + 1;
    return;
  }

  // The cycle is the edge and the two paths, up to where they meet.
  std::uint32_t meeting = roots[0];
  std::size_t first = paths_[0].size();
  std::size_t second = paths_[1].size();
  for (; first != 0 && second != 0 && paths_[0].data()[first - 1] == paths_[1].data()[second - 1];
       first -= 2, second -= 2)
    meeting = paths_[0].data()[first - 1];
  WordList& cycle = paths_[0];
  cycle.truncate(first);
  cycle.append({paths_[1].data(), second});
  cycle.push(offset);
  cycle.push(meeting);

  // Two polynomials can find the same y, which would only give a useless square.
  std::uint64_t fingerprint = 0;
  for (std::size_t step = 0; step < cycle.size(); step += 2) {
    std::uint64_t hash = 0;
    for (const Limb limb : at(cycle.data()[step]).y()) hash = Random(hash ^ limb).next();
    fingerprint ^= hash;
  }
  if (fingerprint == 0 || forest_[fingerprint | std::uint64_t{1} << 63]++ != 0) return;
  ++counts_by_length_[std::min(cycle.size() / 2, long_cycle) - 1];
  ++cycle_count_;
  cycle.push(0);
  cycle.push(0);
  cycles_.append({cycle.data(), cycle.size()});
}

double RelationSet::update() {
  for (; words_seen_ < words_.size(); words_seen_ += at(words_seen_).length()) add_edge(words_seen_);
  if (cycle_count_ >= wanted_) return 1;
  // Cycles of k edges grow with the k-th power of the time spent. This bisects for the share spent so far.
  double done = 0;
  for (double step = 0.5; step > 1e-5; step /= 2) {
    double in_the_end = 0;
    for (std::size_t length = long_cycle; length-- > 0;)
      in_the_end = (in_the_end + counts_by_length_[length]) / (done + step);
    if (in_the_end > static_cast<double>(wanted_)) done += step;
  }
  return done;
}

void RelationSet::list_vectors(WordList& vectors, std::size_t dimension) const {
  const Buffer<std::uint8_t> is_odd = zeros<std::uint8_t>(dimension);
  std::uint32_t room[Relation::most_factors];
  for (const std::uint32_t* link = cycles_.data(); link != cycles_.data() + cycles_.size(); link += 2) {
    const std::size_t head = vectors.size();
    vectors.push(0);
    for (; link[1] != 0; link += 2) vectors.append(at(link[0]).indices(room));
    std::uint32_t* const indices = vectors.data() + head + 1;
    const std::span all(indices, vectors.data() + vectors.size());
    for (const std::uint32_t index : all) is_odd[index] ^= 1;
    std::uint32_t count = 0;
    for (const std::uint32_t index : all) {
      indices[count] = index;
      count += is_odd[index];
      is_odd[index] = 0;
    }
    vectors.data()[head] = count;
    vectors.truncate(head + 1 + count);
  }
}

Integer RelationSet::congruence_of_squares(const FactorBase& base, const std::uint64_t* chosen,
                                           std::uint64_t mask) const {
  Integer x = 1;
  Integer y = 1;
  const auto multiply = [&](Integer& product, const Integer& factor) {
    product *= factor;
    if (product.limbs().size() > 2 * n_.limbs().size()) product %= n_;
  };
  // The primes of x gather in a word first.
  std::uint64_t gathered = 1;
  const auto gather = [&](std::uint32_t prime) {
    if (std::countl_zero(gathered) + std::countl_zero(prime) < 32) multiply(x, std::exchange(gathered, 1));
    gathered *= prime;
  };
  const Buffer<std::uint8_t> is_odd = zeros<std::uint8_t>(base.size + 1);
  std::uint32_t room[Relation::most_factors];
  for (const std::uint32_t* link = cycles_.data(); link != cycles_.data() + cycles_.size(); link += 2) {
    if (link[1] == 0) ++chosen;
    if (link[1] == 0 || (*chosen & mask) == 0) continue;
    multiply(y, Integer::from_limbs(at(link[0]).y()));
    gather(link[1]);
    for (const std::uint32_t index : at(link[0]).indices(room)) {
      is_odd[index] ^= 1;
      if (is_odd[index] == 0 && index < base.size) gather(base.primes[index]);
    }
  }
  return gcd(x * gathered - y, n_);
}

Integer RelationSet::find_divisor(const FactorBase& base, Effort& effort) {
  WordList vectors;
  list_vectors(vectors, base.size + 1);
  const Buffer<std::uint64_t> chosen = find_dependencies(vectors, cycle_count_, base.size + 1, effort);
  std::uint64_t dependencies = 0;
  for (std::size_t cycle = 0; cycle < cycle_count_; ++cycle) dependencies |= chosen[cycle];
  for (; dependencies != 0; dependencies &= dependencies - 1) {
    Integer divisor = congruence_of_squares(base, chosen.data(), dependencies & (0 - dependencies));
    if (divisor != 1 && divisor != n_) return divisor;
    effort.check_timeout();
  }
  wanted_ = cycle_count_ + cycle_count_ / 64 + 8;
  return 0;
}

}  // namespace seminum::primes
