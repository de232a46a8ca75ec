#include "poly/binary/bits.hpp"

namespace seminum::poly::binary {

[[gnu::noinline]] Bits zero_words(std::size_t terms) {
  return Bits((terms + 63) / 64);
}

Bits monomial(std::size_t power) {
  Bits f = zero_words(power + 1);
  f.back() = std::uint64_t{1} << power % 64;
  return f;
}

Bits pack_bits(std::span<const std::uint32_t> terms) {
  Bits f = zero_words(terms.size());
  pack_words(f.data(), terms);
  trim_words(f);
  return f;
}

std::vector<std::uint32_t> unpack_bits(const Bits& f) {
  std::vector<std::uint32_t> terms(64 * f.size());
  unpack_words(terms.data(), f);
  terms.resize(term_count(f));
  return terms;
}

void add_shifted(Bits& sum, const Bits& f, std::size_t shift) {
  if (f.empty()) return;
  const std::size_t words = (term_count(f) + shift + 63) / 64;
  if (sum.size() < words) sum.resize(words);
  const std::uint64_t spilled = add_shifted_words(&sum[shift / 64], f.data(), f.size(), shift % 64);
  sum[words - 1] ^= spilled;
  trim_words(sum);
}

Bits split_off(Bits& f, std::size_t count) {
  if (term_count(f) <= count) return {};
  const std::size_t whole = count / 64;
  const unsigned rest = count % 64;
  const std::uint64_t* const above = f.data() + whole + 1;
  const std::size_t words = f.size() - whole - 1;
  Bits upper = zero_words(64 * words + 64);
  // A shift down is one up, from a word lower.
  upper.back() ^= add_shifted_words(upper.data() + (rest == 0 ? 1 : 0), above, words, (64 - rest) % 64);
  upper[0] ^= f[whole] >> rest;
  f[whole] &= (std::uint64_t{1} << rest) - 1;
  f.resize(whole + 1);
  trim_words(f);
  trim_words(upper);
  return upper;
}

}  // namespace seminum::poly::binary
