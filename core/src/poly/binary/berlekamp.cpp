#include <algorithm>
#include <utility>

#include "base/random.hpp"
#include "poly/binary/binary.hpp"
#include "poly/binary/dependencies.hpp"
#include "poly/binary/divisor.hpp"
#include "poly/binary/remainders.hpp"

// Berlekamp's algorithm. The v with v^2 = v modulo a squarefree f are those that are 0 or 1 modulo each
// factor. They are the dependencies among the x^(2i) + x^i modulo f, for i below its degree n. For 2i < n
// nothing is reduced, and those rows only say that columns i and 2i count as one. That leaves a matrix of
// half the order.
namespace seminum::poly::binary {
namespace {

/// The rows from i = (n + 1) / 2 up. Column k gathers the powers (2k + 1) 2^j, and column n / 2 is the
/// constant.
Dependencies berlekamp_matrix(const Bits& f, Watch& watch) {
  const std::size_t degree = term_count(f) - 1;
  const std::size_t rows = degree / 2;
  Dependencies matrix(rows, rows / 64 + 1);
  const Divisor long_division(f, 0);
  Bits square = monomial(2 * (degree - rows));
  Bits spare = zero_words(degree + 256);
  Bits next;
  for (std::size_t index = 0; index < rows; ++index) {
    watch.spend(static_cast<double>(8 * f.size()));
    long_division.reduce(square);
    const std::size_t power = degree - rows + index;
    add_words(spare.data(), square.data(), square.size());
    spare[power / 64] ^= std::uint64_t{1} << power % 64;
    std::uint64_t* const row = matrix.row(index);
    fold_to_odd_powers(row, spare.data(), (degree + 63) / 64);
    row[rows / 64] |= std::exchange(spare[0], 0) << rows % 64;
    next.clear();
    add_shifted(next, square, 2);
    square.swap(next);
  }
  return matrix;
}

/// The v without a constant term whose upper half is a dependency of that matrix.
Bits idempotent_from(const Bits& dependency, const Bits& f, const Divisor& divisor) {
  const std::size_t half = term_count(f) / 2;
  Bits upper;
  add_shifted(upper, dependency, half);
  // The lower half solves u^2 + u = w for this w, so it is w + w^2 + w^4 + ... as a series.
  Bits term = upper;
  divisor.multiply_by(term, term);
  for (split_off(term, half); !term.empty(); split_off(term, half)) {
    add_shifted(upper, term);
    term = multiply(term, term);
  }
  return upper;
}

/// Splits f as far as these idempotents, which are reduced modulo f, tell its factors apart.
void split_by_idempotents(Bits f, std::span<const Bits> idempotents, std::vector<Unpacked>& factors,
                          Watch& watch) {
  while (!idempotents.empty() && term_count(idempotents[0]) <= 1) idempotents = idempotents.subspan(1);
  if (idempotents.empty()) return factors.push_back(unpack_bits(f));
  const std::size_t terms = term_count(f);
  watch.spend(static_cast<double>(terms) * 100);
  Bits parts[2] = {common_divisor(f, idempotents[0])};
  parts[1] = divide(f, parts[0]);
  for (Bits& part : parts) {
    const Divisor divisor(part, terms - term_count(part));
    std::vector<Bits> reduced(idempotents.size() - 1);
    for (std::size_t index = 0; index < reduced.size(); ++index) {
      add_shifted(reduced[index], idempotents[index + 1]);
      divisor.reduce(reduced[index]);
    }
    split_by_idempotents(std::move(part), reduced, factors, watch);
  }
}

}  // namespace

std::vector<Unpacked> factor_squarefree(const Unpacked& given, Watch& watch) {
  // The stages have the names that they have for every prime.
  watch.begin("distinct-degree factorization");
  const Bits f = pack_bits(given);
  Dependencies matrix = berlekamp_matrix(f, watch);
  const std::size_t count = matrix.eliminate(watch) + 1;
  watch.begin("equal-degree factorization");
  const Divisor divisor(f, count == 1 ? 0 : term_count(f));
  Random random;
  std::vector<Unpacked> factors;
  // A basis tells all factors apart. So do this many random choices, at least seven times in eight, since
  // each parts two factors half the time.
  const std::size_t enough = 2 * std::bit_width(count) + 2;
  std::vector<Bits> idempotents(std::min(count - 1, enough));
  Bits choice = zero_words(count);
  while (factors.size() < count) {
    for (std::size_t index = 0; index < idempotents.size(); ++index) {
      for (std::uint64_t& word : choice)
        word = count - 1 <= enough ? std::uint64_t{1} << index : random.next();
      idempotents[index] = idempotent_from(matrix.combination(choice), f, divisor);
    }
    factors.clear();
    split_by_idempotents(f, idempotents, factors, watch);
  }
  return factors;
}

bool is_irreducible(const Unpacked& given) {
  const Bits f = pack_bits(given);
  const auto shares_factor = [&](const Bits& g) { return term_count(common_divisor(f, g)) > 1; };
  // Ben-Or: x^(2^d) + x is the product of the irreducible polynomials whose degree divides d.
  for (std::size_t power = 2; power < given.size(); power *= 2) {
    Bits product = monomial(power);
    product[0] |= 2;
    if (shares_factor(product)) return false;
  }
  Bits derivative = f;
  for (std::uint64_t& word : derivative) word = word >> 1 & 0x5555555555555555;
  trim_words(derivative);
  Watch unlimited;
  return !shares_factor(derivative) && berlekamp_matrix(f, unlimited).eliminate(unlimited) == 0;
}

}  // namespace seminum::poly::binary
