#pragma once

#include <array>
#include <span>

#include "seminum/integer/integer.hpp"

/// The row operation of an elimination modulo any number M below 2^112, even or odd.
namespace seminum::logarithms {

inline constexpr unsigned wide_digit_bits = 29;

/// A residue of about M at most in size. The top digit has the sign, and the others are not negative.
using Wide = std::array<std::int32_t, 4>;

struct WideModulus {
  Wide digits;
  double reciprocal;
};

/// A residue f that is to multiply many others: f 2^(29 i) modulo M for each digit i, and these over M. A
/// product is then below 2^31 M before it is reduced, so that doubles give its quotient.
struct Multiplier {
  std::array<Wide, 4> shifted;
  std::array<double, 4> ratios;
};

double approximate(const Wide& value);

/// sum += x f.
void add_product(Wide& sum, const Wide& x, const Multiplier& f, const WideModulus& modulus);

struct Entry {
  std::uint32_t column;
  Wide value;
};

struct PivotEntry {
  std::uint32_t column;
  Multiplier value;
};

/// Writes row + x pivot, and gives its end. Columns ascend, and `skipped`, which the pivot lacks, is left
/// out. An entry that the row did not have adds to the weight of its column.
Entry* add_multiple(Entry* result, std::span<const Entry> row, const Wide& x,
                    std::span<const PivotEntry> pivot, std::uint32_t skipped, std::uint32_t* weights,
                    const WideModulus& modulus);

}  // namespace seminum::logarithms
