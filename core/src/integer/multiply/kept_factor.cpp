#include "integer/multiply/kept_factor.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/tuning.hpp"
#include "integer/access.hpp"
#include "integer/multiply/digit_stream.hpp"
#include "integer/multiply/mul_fft.hpp"

// With B = 2^32, an FFT whose digits fill n limbs multiplies modulo B^n + 1. That settles any result below
// B^n / 4 in size, however long the products that make it up.
namespace seminum {

struct WrappingPlan {
  unsigned width = 0;
  transform::Shape shape;

  [[nodiscard]] std::size_t size() const { return shape.length() / limb_bits * width; }
  [[nodiscard]] bool can_be_kept() const {
    return shape.length() <= tuning::kept_spectrum_bytes / sizeof(double);
  }
};

namespace {

/// The terms of the spectrum at 2^width, less the subtrahend, as the residue of least size modulo B^n + 1.
Integer read_residue(transform::Spectrum& spectrum, const WrappingPlan& plan, limbs::View subtrahend) {
  const std::size_t n = plan.size();
  Integer value;
  const std::span<Limb> low(IntegerAccess::reserve(value, n + 2), n);
  limbs::carry_digits({low.data(), n + 2}, spectrum, plan.width);
  auto carry = static_cast<std::int64_t>(limbs::load_pair(low.data() + n));
  for (bool adds = false; !subtrahend.empty(); adds = !adds) {
    const limbs::View piece = subtrahend.first(std::min(n, subtrahend.size()));
    if (adds) {
      carry += limbs::add(low.data(), low, piece);
    } else {
      carry -= limbs::subtract(low.data(), low, piece);
    }
    subtrahend = subtrahend.subspan(piece.size());
  }
  // Limbs from B^n / 2 up stand for B^n - 1 - ~low, which is -2 - ~low.
  const bool negative = low.back() >> (limb_bits - 1) != 0;
  if (negative) {
    for (Limb& limb : low) limb = ~limb;
    carry += 2;
  }
  IntegerAccess::finish(value, n, negative);
  value -= carry;
  return value;
}

}  // namespace

struct KeptFactor::Transform {
  Transform(const Integer& value, const WrappingPlan& chosen) : plan(chosen), spectrum(plan.shape) {
    const limbs::BalancedDigits magnitude(value.limbs(), plan.width);
    norm = spectrum.load(limbs::digit_count(value.limbs().size(), plan.width),
                         [&](std::int32_t* digits, std::size_t begin, std::size_t end) {
                           magnitude(digits, begin, end);
                           if (!value.is_negative()) return;
                           for (std::int32_t& digit : std::span(digits, end - begin)) digit = -digit;
                         });
  }

  WrappingPlan plan;
  transform::Spectrum spectrum;
  double norm = 0;
};

/// A sum of one or two products. The row of a single product is spent: its transform takes the result.
class KeptFactor::Sum {
 public:
  Sum(const KeptFactor* row, const KeptFactor* column, std::size_t terms)
      : row_(row), column_(column), terms_(terms) {
    for (std::size_t term = 0; term < terms; ++term) {
      row_bits_ = std::max(row_bits_, row[term].value_.bit_length());
      column_bits_ = std::max(column_bits_, column[term].value_.bit_length());
    }
  }

  [[nodiscard]] Integer whole() const { return less({}, row_bits_ + column_bits_ + 1); }

  /// The sum less |subtrahend|, given that this is below 2^bits in size.
  [[nodiscard]] Integer less(const Integer& subtrahend, std::size_t bits) const {
    const auto [shorter, longer] = std::minmax(row_bits_, column_bits_);
    if (shorter >= tuning::kept_fft * limb_bits && longer / tuning::kept_fft_ratio <= shorter) {
      const WrappingPlan plan = choose_plan(std::max(bits + 2, longer));
      // Transforms too large to keep are made only to wrap around, which takes no more memory than a product.
      if ((plan.can_be_kept() || bits < longer + shorter / 2) && load(plan))
        return transformed(plan, subtrahend);
    }
    Integer sum = row_[0].value_ * column_[0].value_;
    if (terms_ > 1) sum += row_[1].value_ * column_[1].value_;
    if (subtrahend.is_negative()) return sum + subtrahend;
    sum -= subtrahend;
    return sum;
  }

 private:
  /// Whether it holds so many bits, and typical digits would round exactly.
  [[nodiscard]] bool suits(const WrappingPlan& plan, std::size_t bits) const {
    const double norms = limbs::expected_norms(row_bits_ / limb_bits + 1, column_bits_ / limb_bits + 1,
                                               plan.width, limbs::typical_density);
    return plan.size() * limb_bits >= bits &&
           transform::rounds_exactly(plan.shape, static_cast<double>(terms_) * norms);
  }

  /// That of a transform at hand, unless it is half as long again as need be.
  [[nodiscard]] WrappingPlan choose_plan(std::size_t bits) const {
    WrappingPlan shortest{limbs::widest_digit + 1, {}};
    do {
      --shortest.width;
      shortest.shape = transform::Shape::at_least(bits / shortest.width + 1);
    } while (!suits(shortest, bits));
    for (const KeptFactor* factor : {row_, column_}) {
      if (!factor->transform_) continue;
      const WrappingPlan& kept = factor->transform_->plan;
      if (2 * kept.shape.points() < 3 * shortest.shape.points() && suits(kept, bits)) return kept;
    }
    return shortest;
  }

  static double norm_of(const KeptFactor& factor, const WrappingPlan& plan) {
    std::unique_ptr<Transform>& kept = factor.transform_;
    if (!kept || kept->plan.width != plan.width || kept->spectrum.length() != plan.shape.length()) {
      kept.reset();
      kept = std::make_unique<Transform>(factor.value_, plan);
    }
    return kept->norm;
  }

  /// Whether the true digits are sure to round exactly. The error bounds of the products add.
  [[nodiscard]] bool load(const WrappingPlan& plan) const {
    double norms = 0;
    for (std::size_t term = 0; term < terms_; ++term)
      norms += norm_of(row_[term], plan) * norm_of(column_[term], plan);
    if (transform::rounds_exactly(plan.shape, norms)) return true;
    row_->transform_.reset();
    column_->transform_.reset();
    return false;
  }

  [[nodiscard]] Integer transformed(const WrappingPlan& plan, const Integer& subtrahend) const {
    transform::Spectrum::Factors products[2] = {};
    for (std::size_t term = 0; term < terms_; ++term)
      products[term] = {&row_[term].transform_->spectrum, &column_[term].transform_->spectrum};
    std::optional<transform::Spectrum> apart;
    transform::Spectrum& sum = terms_ == 1 ? *products[0][0] : apart.emplace(plan.shape);
    sum.set_products({products, terms_});
    if (!plan.can_be_kept()) column_->transform_.reset();
    return read_residue(sum, plan, subtrahend.limbs());
  }

  const KeptFactor* row_;
  const KeptFactor* column_;
  std::size_t terms_;
  std::size_t row_bits_ = 0;
  std::size_t column_bits_ = 0;
};

KeptFactor::KeptFactor(Integer value) noexcept : value_(std::move(value)) {}
KeptFactor::KeptFactor(KeptFactor&& other) noexcept = default;
KeptFactor::~KeptFactor() = default;

Integer KeptFactor::times(const Integer& x) const {
  const KeptFactor spent(x);
  return Sum(&spent, this, 1).whole();
}

Integer KeptFactor::residual(const Integer& target, const Integer& x, std::size_t bits) const {
  const KeptFactor spent(x);
  Integer difference = Sum(&spent, this, 1).less(target, bits);
  difference.negate();
  return difference;
}

Integer dot_product(const KeptFactor (&row)[2], const KeptFactor (&column)[2]) {
  return KeptFactor::Sum(row, column, 2).whole();
}

}  // namespace seminum
