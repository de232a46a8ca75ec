#include "seminum/sequence/addition_chain.hpp"

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "sequence/star_chain.hpp"

namespace seminum {
namespace {

// Each `extend` multiplies the last term of a chain by n, with the steps of a chain for n.

void extend_chain(std::vector<Integer>& chain, const Integer& n);

void extend_by_search(std::vector<Integer>& chain, const Integer& n) {
  const Integer base = chain.back();
  const StarChain star = shortest_star_chain(static_cast<std::uint32_t>(n.to_uint64()));
  for (std::size_t step = 1; step <= star.steps; ++step) chain.push_back(base * star.terms[step]);
}

void extend_by_binary_method(std::vector<Integer>& chain, const Integer& n) {
  const Integer base = chain.back();
  for (std::size_t bit = n.bit_length() - 1; bit-- > 0;) {
    chain.push_back(chain.back() << 1);
    if (n.bit(bit)) chain.push_back(chain.back() + base);
  }
}

/// The continued-fraction method: climbs Euclid's remainders of n and 1 < part < n, from the gcd up.
void extend_by_continued_fraction(std::vector<Integer>& chain, Integer n, Integer part) {
  std::vector<Integer> quotients;
  while (!part.is_zero()) {
    Division division = div_mod(n, part);
    quotients.push_back(std::move(division.quotient));
    n = std::move(part);
    part = std::move(division.remainder);
  }
  extend_chain(chain, n);
  Integer remainder;
  for (std::size_t index = quotients.size(); index-- > 0;) {
    Integer divisor = chain.back();
    extend_chain(chain, quotients[index]);
    if (!remainder.is_zero()) chain.push_back(chain.back() + remainder);
    remainder = std::move(divisor);
  }
}

void extend_chain(std::vector<Integer>& chain, const Integer& n) {
  if (n.bit_length() <= tuning::chain_search_bits) return extend_by_search(chain, n);
  extend_by_continued_fraction(chain, n, n >> (n.bit_length() / 2));
}

/// With 2, 3, 5 or 9 one bits, a chain needs 1, 2, 3 or 4 steps besides those that lengthen the term
/// (Knuth, section 4.6.3; the last is Thurber's).
std::size_t fewest_steps_possible(const Integer& n) {
  std::size_t ones = 0;
  for (std::size_t bit = 0; bit < n.bit_length(); ++bit) ones += n.bit(bit) ? 1 : 0;
  std::size_t extra = 0;
  while (extra < 4 && (std::size_t{1} << extra) < ones) ++extra;
  return n.bit_length() - 1 + extra;
}

}  // namespace

AdditionChain addition_chain(const Integer& n) {
  if (n < 1) fail(ErrorCode::invalid_input, "a chain climbs from 1, so it cannot reach {}", {n});
  const std::size_t bits = n.bit_length();
  if (bits > limits::addition_chain_bits) {
    fail(ErrorCode::limit_exceeded, "chains are given for numbers of up to {} bits, but {} is larger",
         {limits::addition_chain_bits, n});
  }
  std::vector<Integer> best(1, 1);
  if (n <= std::int64_t{largest_star_optimal}) {
    extend_by_search(best, n);
    return {std::move(best), true};
  }

  extend_by_binary_method(best, n);
  const std::size_t spread = bits <= tuning::chain_retry_bits ? 6 : 0;
  for (std::size_t shift = bits / 2 - spread; shift <= bits / 2 + spread; ++shift) {
    std::vector<Integer> chain(1, 1);
    extend_by_continued_fraction(chain, n, n >> shift);
    if (chain.size() < best.size()) best.swap(chain);
  }
  const bool optimal = best.size() - 1 == fewest_steps_possible(n);
  return {std::move(best), optimal};
}

}  // namespace seminum
