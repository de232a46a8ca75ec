#include <algorithm>

#include "matrix/normal_forms/char_poly.hpp"
#include "matrix/packed/wide_entries.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {
namespace {

/// Part of a matrix: its first entry, and the distance between its rows.
template <class Entry>
struct Corner {
  Entry* first;
  std::size_t stride;
};

/// Balanced residues in doubles, on the SIMD kernels.
struct HessenbergWords {
  using Entry = double;
  /// Rows that are cleared from another together, with one reduction.
  static constexpr std::size_t band = 16;

  /// c -= a b, where a is `rows` x `inner` and b is `inner` x `columns`.
  void subtract(Corner<double> c, Corner<double> a, Corner<double> b, std::size_t rows, std::size_t inner,
                std::size_t columns) const {
    subtract_product({c.first, rows, columns, c.stride}, {a.first, rows, inner, a.stride},
                     {b.first, inner, columns, b.stride}, modulus);
  }
  void multiply(double* target, const double* source, double factor, std::size_t count) const {
    scale(target, source, factor, count, modulus);
  }
  /// False if there is no kernel for it.
  bool solves_triangle(double* row, Corner<double> triangle, std::size_t size) const {
    if (!modulus.is_wide) solve_unit_triangle(row, {triangle.first, size, size, triangle.stride}, modulus);
    return !modulus.is_wide;
  }
  [[nodiscard]] std::optional<double> try_inverse(double value) const {
    const std::optional<std::uint32_t> inverse = modulus.word.try_inverse(modulus.canonical(value));
    if (!inverse) return std::nullopt;
    return modulus.balanced(*inverse);
  }
  /// Of the residues in [0, m).
  [[nodiscard]] double quotient(double a, double b) const {
    return modulus.balanced(modulus.canonical(a) / modulus.canonical(b));
  }
  static double minus_one() { return -1; }

  const BlockModulus& modulus;
};

/// The same on residues in [0, m) for a modulus up to 2^64, with one reduction for each sum of products.
struct HessenbergWide {
  using Entry = std::uint64_t;
  static constexpr std::size_t band = 64;

  static PackedBlock packed(Corner<Entry> corner, std::size_t rows, std::size_t columns) {
    return {reinterpret_cast<Limb*>(corner.first), rows, columns, 2 * corner.stride, 2};
  }
  void subtract(Corner<Entry> c, Corner<Entry> a, Corner<Entry> b, std::size_t rows, std::size_t inner,
                std::size_t columns) const {
    subtract_word_products(packed(c, rows, columns), packed(a, rows, inner), packed(b, inner, columns),
                           modulus);
  }
  void multiply(Entry* target, const Entry* source, Entry factor, std::size_t count) const {
    for (std::size_t index = 0; index < count; ++index) target[index] = modulus.mul(source[index], factor);
  }
  static bool solves_triangle(Entry* /*row*/, Corner<Entry> /*triangle*/, std::size_t /*size*/) {
    return false;
  }
  [[nodiscard]] std::optional<Entry> try_inverse(Entry value) const { return modulus.try_inverse(value); }
  static Entry quotient(Entry a, Entry b) { return a / b; }
  [[nodiscard]] Entry minus_one() const { return modulus.largest_residue(); }

  WideModulus modulus;
};

/// The same on any residues in [0, m), with one division for each sum of products.
struct HessenbergIntegers {
  using Entry = Integer;
  static constexpr std::size_t band = 128;

  void subtract(Corner<Integer> c, Corner<Integer> a, Corner<Integer> b, std::size_t rows, std::size_t inner,
                std::size_t columns) const {
    for (std::size_t row = 0; row < rows; ++row) {
      const Integer* factors = a.first + row * a.stride;
      for (std::size_t column = 0; column < columns; ++column) {
        Integer& target = c.first[row * c.stride + column];
        for (std::size_t index = 0; index < inner; ++index)
          Integers::sub_product(target, factors[index], b.first[index * b.stride + column]);
        target = mod(target, ring.characteristic());
      }
    }
  }
  void multiply(Integer* target, const Integer* source, const Integer& factor, std::size_t count) const {
    for (std::size_t index = 0; index < count; ++index)
      target[index] = mod(source[index] * factor, ring.characteristic());
  }
  static bool solves_triangle(Integer* /*row*/, Corner<Integer> /*triangle*/, std::size_t /*size*/) {
    return false;
  }
  [[nodiscard]] std::optional<Integer> try_inverse(const Integer& value) const {
    return ring.try_inverse(value);
  }
  static Integer quotient(const Integer& a, const Integer& b) { return a / b; }
  static Integer minus_one() { return -1; }

  Residues ring;
};

/// Wilkinson's direct reduction: N A = H N, for a triangle N with ones on its diagonal. Row k + 1 of N is row
/// k times A, cleared of the rows before it, and the multipliers are row k of H. The characteristic
/// polynomials of H's leading squares obey the same recurrence with x for A, so each stands to the right of
/// its row and is cleared with it, and H is never stored.
template <class Arithmetic>
class Hessenberg {
 public:
  using Entry = typename Arithmetic::Entry;

  Hessenberg(const Arithmetic& arithmetic, Entry* a, std::size_t size)
      : arithmetic_(arithmetic), a_(a), size_(size), width_(2 * size + 1), rows_(size + 1, width_) {}

  std::vector<Entry> char_poly() {
    rows_(0, 0) = rows_(0, size_) = 1;
    for (std::size_t row = 1; row <= size_; ++row) {
      arithmetic_.subtract(at(row, 0), at(row - 1, row - 1), in_a(row - 1, 0), 1, size_ - row + 1, size_);
      arithmetic_.multiply(&rows_(row, size_ + 1), &rows_(row - 1, size_), arithmetic_.minus_one(), row);
      clear(row);
      if (row < size_) take_pivot(row);
    }
    // Only units have multiplied the leading coefficient.
    std::vector<Entry> monic(size_ + 1);
    arithmetic_.multiply(monic.data(), &rows_(size_, size_),
                         *arithmetic_.try_inverse(rows_(size_, 2 * size_)), size_ + 1);
    return monic;
  }

 private:
  Corner<Entry> at(std::size_t row, std::size_t column) { return {&rows_(row, column), width_}; }
  Corner<Entry> in_a(std::size_t row, std::size_t column) { return {a_ + row * size_ + column, size_}; }

  /// Leaves the multipliers in the place of the zeros. Row j is zero outside columns j to j + size.
  void clear(std::size_t row) {
    for (std::size_t first = 0; first < row; first += Arithmetic::band) {
      const std::size_t end = std::min(first + Arithmetic::band, row);
      if (!arithmetic_.solves_triangle(&rows_(row, first), at(first, first), end - first)) {
        for (std::size_t next = first + 1; next < end; ++next)
          arithmetic_.subtract(at(row, next), at(row, first), at(first, next), 1, next - first, 1);
      }
      arithmetic_.subtract(at(row, end), at(row, first), at(first, end), 1, end - first, size_);
    }
  }

  void take_pivot(std::size_t row) {
    Entry& pivot = rows_(row, row);
    std::optional<Entry> inverse;
    for (std::size_t column = row; column < size_ && !inverse; ++column) {
      if (rows_(row, column) == 0) continue;
      inverse = arithmetic_.try_inverse(rows_(row, column));
      if (inverse) exchange(row, column);
    }
    // Without a unit, Euclid's algorithm on the columns leaves a single entry.
    for (std::size_t column = row + 1; column < size_ && !inverse; ++column) {
      while (rows_(row, column) != 0) {
        if (pivot != 0) subtract_column(row, column, arithmetic_.quotient(rows_(row, column), pivot));
        if (rows_(row, column) != 0) exchange(row, column);
      }
    }
    if (inverse) return arithmetic_.multiply(&pivot, &pivot, *inverse, size_ + 1);
    // An entry beside H's diagonal that cannot be divided out multiplies the earlier polynomials instead.
    for (std::size_t earlier = first_live_; earlier < row; ++earlier)
      arithmetic_.multiply(&rows_(earlier, size_), &rows_(earlier, size_), pivot, earlier + 1);
    if (pivot == 0) first_live_ = row;
    pivot = 1;
  }

  // Changes of the basis from `top` on. The rows of A before it are not read again.

  void exchange(std::size_t top, std::size_t column) {
    if (column == top) return;
    for (std::size_t row = 0; row <= top; ++row) std::swap(rows_(row, top), rows_(row, column));
    for (std::size_t row = top; row < size_; ++row)
      std::swap(*in_a(row, top).first, *in_a(row, column).first);
    std::swap_ranges(in_a(top, 0).first, in_a(top + 1, 0).first, in_a(column, 0).first);
  }

  void subtract_column(std::size_t top, std::size_t column, Entry factor) {
    arithmetic_.subtract(at(0, column), at(0, top), {&factor, 1}, top + 1, 1, 1);
    arithmetic_.subtract(in_a(top, column), in_a(top, top), {&factor, 1}, size_ - top, 1, 1);
    arithmetic_.multiply(&factor, &factor, arithmetic_.minus_one(), 1);
    arithmetic_.subtract(in_a(top, 0), {&factor, 1}, in_a(column, 0), 1, 1, size_);
  }

  const Arithmetic& arithmetic_;
  Entry* a_;
  std::size_t size_;
  std::size_t width_;
  Matrix<Entry> rows_;
  /// The polynomials before this one have been multiplied by 0.
  std::size_t first_live_ = 0;
};

}  // namespace

std::vector<double> char_poly_hessenberg(const Block& a, const BlockModulus& modulus) {
  const HessenbergWords arithmetic{modulus};
  return Hessenberg<HessenbergWords>(arithmetic, a.data, a.rows).char_poly();
}

std::vector<Integer> char_poly_hessenberg(Matrix<Integer> a, const Integer& modulus) {
  if (WideResidues::holds(modulus)) {
    const HessenbergWide arithmetic{WideModulus(modulus.to_uint64())};
    std::vector<std::uint64_t> words(a.entries().size());
    for (std::size_t index = 0; index < words.size(); ++index) words[index] = a.entries()[index].to_uint64();
    words = Hessenberg<HessenbergWide>(arithmetic, words.data(), a.rows()).char_poly();
    return {words.begin(), words.end()};
  }
  const HessenbergIntegers arithmetic{Residues(modulus)};
  return Hessenberg<HessenbergIntegers>(arithmetic, a.entries().data(), a.rows()).char_poly();
}

}  // namespace seminum::matrix
