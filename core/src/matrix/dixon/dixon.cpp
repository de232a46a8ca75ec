#include <algorithm>
#include <cmath>

#include "base/tuning.hpp"
#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/dixon/projection.hpp"
#include "matrix/elimination/echelon.hpp"
#include "matrix/images.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"

/// The reduced form over the rationals. One prime proposes the pivots. The free columns are then written in
/// terms of the pivot columns by lifting, which ends only on a residual of exactly zero in every row. So a
/// wrong guess or an unlucky prime costs time, and cannot change the answer.
namespace seminum::matrix {
namespace {

/// The precision of the first guess, and the room left for a wrong one.
constexpr double first_spare_bits = 96;

/// The rank profile: which rows and columns are independent modulo a prime.
struct RankProfile {
  RankProfile(const Matrix<Integer>& a, std::uint32_t word_prime) : prime(word_prime) {
    BlockEchelon reduced(Images(a, {&prime, 1}).next_as_matrix(), BlockModulus(prime));
    pivots = reduced.pivot_columns();
    free = other_indices(pivots, a.columns());
    rows = std::move(reduced.rows);
  }

  /// That of a wide matrix whose leading square is regular.
  explicit RankProfile(Shape shape)
      : prime(matrix::word_prime(0)),
        rows(all_indices(shape.rows)),
        pivots(rows),
        free(other_indices(pivots, shape.columns)) {}

  std::uint32_t prime;
  /// The independent ones first.
  Indices rows;
  Indices pivots;
  Indices free;
};

/// The size of the answer at worst, and what finding it would cost.
struct DixonEstimate {
  DixonEstimate(const Matrix<Integer>& a, const RankProfile& profile, Wanted wanted) {
    const std::size_t rank = profile.pivots.size();
    Indices independent = profile.rows;
    independent.resize(rank);
    const auto right_bits = static_cast<double>(most_bits(a, profile.free));
    const auto columns = static_cast<double>(profile.free.size());
    denominator_bits = hadamard_bits(submatrix(a, independent, profile.pivots));
    // A sum over unknowns, rows and columns of two weights, an entry and a cofactor.
    numerator_bits = denominator_bits + right_bits + 2 * Projection::weight_bits +
                     2 * std::log2(static_cast<double>(rank + 1)) + std::log2(tuning::dixon_columns);
    entries = wanted == Wanted::rank ? 0 : static_cast<double>(rank) * columns;
    const double digit = digit_cost({a.rows(), rank}, static_cast<double>(most_bits(a, profile.pivots))) +
                         digit_cost({a.rows(), 1}, right_bits);
    cost_of_bit = digit * (columns + 2) / word_prime_bits + entries * tuning::fraction_bit_cost;
    // Each free column is eliminated, substituted back and brought to lowest terms.
    const double column_products = static_cast<double>(rank) * (1.5 * static_cast<double>(a.rows()) + 8);
    direct_cost = bareiss_cost({a.rows(), rank}, denominator_bits) +
                  columns * column_products * product_cost(numerator_bits, denominator_bits / 2);
    // The digits of a group of columns take up to 64 MB.
    const double room = 0x1p23 * word_prime_bits / (numerator_bits * static_cast<double>(rank + 1));
    group = static_cast<std::size_t>(std::clamp<double>(room / 4, 1, tuning::dixon_columns / 4.0)) * 4;
  }

  [[nodiscard]] bool favours_bareiss() const {
    return direct_cost < tuning::lifting_start_cost + numerator_bits * cost_of_bit;
  }

  [[nodiscard]] bool is_feasible_at_worst() const {
    return 2 * numerator_bits * entries <= static_cast<double>(limits::matrix_bits) &&
           numerator_bits * cost_of_bit <= limits::matrix_work;
  }

  /// Refuses an answer with entries of this many bits above and below, if it is too large or too slow.
  void require_feasible(double bits) const {
    require_matrix_bits(2 * bits * entries);
    require_matrix_work(bits * cost_of_bit);
  }

  double numerator_bits;
  double denominator_bits;
  double entries;
  double cost_of_bit;
  /// That of Bareiss's method.
  double direct_cost;
  /// Free columns to lift together.
  std::size_t group;
};

/// The value of a projection. Long before the proven precision, a fraction far shorter than the modulus is
/// taken as a guess, so that a short answer comes quickly.
std::optional<Rational> guess_projection(Projection& projection, const DixonEstimate& estimate,
                                         double least_bits, StepObserver observer) {
  constexpr double spare_bits = 16;
  constexpr double probe_bits = 1024;
  const double proven_bits = estimate.numerator_bits + estimate.denominator_bits + 2;
  double bits = proven_bits;
  while (bits > 2 * least_bits) bits /= 2;
  for (;; bits *= 2) {
    // A short answer to a huge problem is welcome; a long one is refused before it is begun.
    if (bits > probe_bits) estimate.require_feasible(estimate.numerator_bits);
    const std::optional<Congruence> residue = projection.lift(bits);
    if (!residue) return std::nullopt;
    const bool is_proven = bits >= proven_bits;
    Rational value =
        reconstruct_fraction(*residue, is_proven ? estimate.numerator_bits : bits / 2 - spare_bits);
    if (!is_proven && log2(value.denominator()) > bits / 2 - spare_bits) continue;
    if (observer) observer({Step::Kind::reconstruct, 0, 0, {residue->value, residue->modulus, value}});
    return value;
  }
}

class FreeColumns {
 public:
  FreeColumns(const Matrix<Integer>& a, const RankProfile& profile, const DixonEstimate& estimate,
              StepObserver observer)
      : lifting_(a, profile.rows, profile.pivots, profile.prime, observer),
        profile_(profile),
        estimate_(estimate),
        observer_(observer) {}

  /// Solves for some of the free columns, and writes them to `rest` unless that is null. False if the prime
  /// is unlucky.
  bool solve(std::size_t first, std::size_t count, Matrix<Rational>* rest) {
    const Matrix<double> right = lifting_.planes_of({&profile_.free[first], count});
    Integer denominator = 1;
    double spare_bits = first_spare_bits;
    for (std::uint64_t round = 0;; ++round, spare_bits *= 2) {
      Projection projection(lifting_, right, round);
      const std::optional<Rational> sample = guess_projection(projection, estimate_, spare_bits, observer_);
      if (!sample) return false;
      denominator = lcm(denominator, sample->denominator());
      // A sample lacks a prime q of the denominator about twice in q tries, and 2 in most. So lcm(1, ..., 46)
      // is thrown in, unless this is a first try that costs little.
      if (round > 0 || sample->numerator().bit_length() > tuning::dixon_padded_bits)
        denominator *= 9419588158802421600U;
      const double bits = static_cast<double>(sample->numerator().bit_length()) + log2(denominator) -
                          log2(sample->denominator());
      estimate_.require_feasible(bits);
      // If the denominator is right, its multiple of the solution is integers, whose digits come to an end.
      lifting_.start(right, denominator);
      std::vector<double> digits;
      const double most_places = (std::max(bits, log2(denominator)) + spare_bits) / (word_prime_bits - 1);
      for (std::size_t place = 0; static_cast<double>(place) < most_places; ++place) {
        if (!lifting_.advance()) return false;
        const std::span<const double> latest = lifting_.digits().entries();
        digits.insert(digits.end(), latest.begin(), latest.end());
        if (lifting_.is_finished()) return record(digits, denominator, first, count, rest);
      }
    }
  }

 private:
  /// False if a column needs a pivot to its right, which shows that the true pivots are others.
  bool record(const std::vector<double>& digits, const Integer& denominator, std::size_t first,
              std::size_t count, Matrix<Rational>* rest) const {
    const std::size_t rank = profile_.pivots.size();
    if (digits.empty()) return true;
    const std::size_t places = digits.size() / (rank * count);
    std::vector<Integer> numerators(rank);
    for (std::size_t index = 0; index < count; ++index) {
      for (std::size_t row = 0; row < rank; ++row) {
        const Block number(&digits[index * rank + row], places, 1, rank * count);
        if (profile_.pivots[row] > profile_.free[first + index] && !is_zero(number)) return false;
        if (rest != nullptr) numerators[row] = join_signed_digits(number, profile_.prime);
      }
      if (rest != nullptr)
        write_fractions(numerators, denominator, &(*rest)(0, first + index), rest->columns());
    }
    return true;
  }

  Lifting lifting_;
  const RankProfile& profile_;
  const DixonEstimate& estimate_;
  StepObserver observer_;
};

}  // namespace

Echelon echelon_by_dixon(const Matrix<Integer>& a, Wanted wanted, bool may_switch, StepObserver observer) {
  if (a.entries().empty()) return {{}, a.columns()};
  const auto minor_bits =
      static_cast<double>(most_bits(a.entries()) + 1) * static_cast<double>(std::min(a.rows(), a.columns()));
  if (may_switch && 4 * bareiss_cost(a, minor_bits) < tuning::lifting_start_cost &&
      a.columns() <= tuning::bareiss_aspect_ratio * a.rows())
    return echelon_by_bareiss(a, observer);
  for (std::size_t attempt = 0;; ++attempt) {
    const RankProfile profile(a, word_prime(attempt));
    const std::size_t rank = profile.pivots.size();
    const bool has_full_rank = rank == std::min(a.rows(), a.columns());
    if (profile.free.empty() || (wanted == Wanted::rank && has_full_rank))
      return {profile.pivots, a.columns()};
    const DixonEstimate estimate(a, profile, wanted);
    if (may_switch && estimate.favours_bareiss()) {
      require_matrix_work(estimate.direct_cost);
      require_matrix_bits(2 * estimate.numerator_bits * estimate.entries);
      return echelon_by_bareiss(a, observer);
    }
    estimate.require_feasible(1);
    FreeColumns columns(a, profile, estimate, observer);
    Echelon form(profile.pivots, a.columns());
    bool is_lucky = true;
    for (std::size_t first = 0; is_lucky && first < form.free.size(); first += estimate.group) {
      is_lucky = columns.solve(first, std::min(estimate.group, form.free.size() - first),
                               wanted == Wanted::rank ? nullptr : &form.rest);
    }
    if (is_lucky) return form;
  }
}

bool probe_by_dixon(const Matrix<Integer>& a) {
  if (a.rows() < tuning::dixon_probe_rows || a.columns() <= a.rows() + 1) return false;
  const RankProfile profile{Shape(a)};
  const DixonEstimate estimate(a, profile, Wanted::everything);
  if (estimate.is_feasible_at_worst() || estimate.favours_bareiss()) return false;
  Lifting lifting(a, profile.rows, profile.pivots, profile.prime, {}, Lifting::Solver::product_form);
  if (!lifting.is_regular()) return false;
  const std::size_t count = std::min(estimate.group, profile.free.size());
  Projection projection(lifting, lifting.planes_of({profile.free.data(), count}), 0);
  guess_projection(projection, estimate, first_spare_bits, {});
  return true;
}

bool finds_null_vector(const Matrix<Integer>& a, std::uint32_t prime) {
  RankProfile profile(a, prime);
  profile.free.resize(1);
  const DixonEstimate estimate(a, profile, Wanted::rank);
  return FreeColumns(a, profile, estimate, {}).solve(0, 1, nullptr);
}

}  // namespace seminum::matrix
