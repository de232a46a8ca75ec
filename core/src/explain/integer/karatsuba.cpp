#include <algorithm>

#include "explain/integer/integer_log.hpp"
#include "integer/radix/radix.hpp"
#include "poly/arithmetic/multiply.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain {
namespace {

/// One product of the recursion: a b = low + middle R^half + high R^(2 half).
struct SplitProduct {
  /// The smaller products that it takes: none, two if only a is split, or three.
  std::size_t parts = 0;
  std::size_t half = 0;
  Integer a;
  Integer b;
  Integer product;
  Integer middle;
  /// The high half as the quotient, and the low half as the remainder.
  Division of_a;
  Division of_b;
};

/// Rows come smallest product first, as they are finished. Lines come as a person writes them, from the top.
class SplitLog {
 public:
  SplitLog(StepLog& log, const Integer& radix)
      : log_(log),
        radix_(radix),
        table_(log.table(
            "splits",
            message("Karatsuba: a b = low + middle R^h + high R^2h with R = {}, smallest products first",
                    {radix}),
            {"a", "b", "product", "h", "low", "middle", "high"})) {}

  /// Takes a finished product, after its parts. `a` and `b` are how its row shows the factors.
  void add(SplitProduct done, const CellSource& a, const CellSource& b, const Integer& low,
           const Integer& high) {
    if (done.parts == 0) log_.row({a, b, done.product, "", "", "", ""});
    if (done.parts > 0)
      log_.row({a, b, done.product, done.half, low, done.middle, done.parts == 3 ? high : CellSource("")});
    products_.push_back(std::move(done));
  }

  void write_lines() {
    if (products_.back().parts > 0) write_split(products_.size() - 1, "");
  }

 private:
  /// The index of the first product that the one at `index` takes, or its own.
  [[nodiscard]] std::size_t first_below(std::size_t index) const {
    for (std::size_t waiting = products_[index].parts; waiting > 0; --waiting)
      waiting += products_[--index].parts;
    return index;
  }

  void write_part(std::size_t index, const char* kind, const char* name, const std::string& primes,
                  const char* note) {
    const SplitProduct& part = products_[index];
    if (part.parts > 0 && log_.takes_lines()) write_split(index, primes + '\'');
    log_.enter_row(table_, index);
    log_.line(kind, "{} = {} * {} = {?}", {name + primes, part.a, part.b, part.product}, note);
  }

  /// Each level of the recursion has one more prime on its names.
  void write_split(std::size_t index, const std::string& primes) {
    const SplitProduct& whole = products_[index];
    const bool has_sums = whole.parts == 3;
    const std::size_t high_index = has_sums ? first_below(index - 1) - 1 : index - 1;
    const std::size_t low_index = first_below(high_index) - 1;
    const SplitProduct& low = products_[low_index];
    const SplitProduct& high = products_[high_index];
    const std::string shift = formula(whole.half == 1 ? "{}" : "{}^{}", {radix_, whole.half});
    const Division& of_a = whole.of_a;
    const Division& of_b = whole.of_b;
    log_.enter_row(table_, index);
    log_.line("split", has_sums ? "{} = {} * {} + {}, {} = {} * {} + {?}" : "{} = {} * {} + {?}",
              {whole.a, of_a.quotient, shift, of_a.remainder, whole.b, of_b.quotient, shift, of_b.remainder},
              has_sums ? "split both into a high and a low half" : "only the longer number is split");
    write_part(low_index, "low", "T_0", primes, "the low halves");
    write_part(high_index, "high", "T_2", primes, "the high halves");
    log_.enter_row(table_, index);
    if (!has_sums) {
      return log_.line("join", "{} * {} = {} * {} + {} = {?}",
                       {whole.a, whole.b, high.product, shift, low.product, whole.product}, "shift and add");
    }
    const SplitProduct& sums = products_[index - 1];
    log_.line("sums", "{} + {} = {}, {} + {} = {?}",
              {of_a.quotient, of_a.remainder, of_a.quotient + of_a.remainder, of_b.quotient, of_b.remainder,
               of_b.quotient + of_b.remainder},
              "add the halves of each");
    write_part(index - 1, "mixed", "T_1", primes, "the sums");
    log_.enter_row(table_, index);
    log_.line("middle", "{} - {} - {} = {} - {} - {} = {?}",
              {"T_1" + primes, "T_0" + primes, "T_2" + primes, sums.product, low.product, high.product,
               whole.middle},
              "both cross products, for the price of one");
    log_.line("join", "{} * {} = {} * {}^{} + {} * {} + {} = {?}",
              {whole.a, whole.b, high.product, radix_, 2 * whole.half, whole.middle, shift, low.product,
               whole.product},
              "shift and add");
  }

  StepLog& log_;
  const Integer& radix_;
  std::size_t table_;
  std::vector<SplitProduct> products_;
};

/// Most significant first. Sums of halves are not carried, so in any radix a digit may need brackets.
std::string digits_text(std::span<const Rational> digits) {
  std::string text;
  for (std::size_t place = digits.size(); place-- > 0;) {
    const Integer& digit = digits[place].numerator();
    text += message(digit < 10 ? "{}" : "({})", {digit});
  }
  return text;
}

Integer value_at_radix(std::span<const Rational> terms, const Integer& radix) {
  return join_digits(terms.size(), radix,
                     [&](std::size_t place, Integer* term) { *term = terms[place].numerator(); });
}

Division halves_at_radix(std::span<const Rational> terms, std::size_t half, const Integer& radix) {
  half = std::min(half, terms.size());
  return {value_at_radix(terms.subspan(half), radix), value_at_radix(terms.first(half), radix)};
}

/// Splits at half the length of the longer factor, until one factor is a digit.
Integer karatsuba_on_numbers(StepLog& log, SplitLog& splits, const Integer& a, const Integer& b,
                             const Integer& radix) {
  SplitProduct done{0, 0, a, b, {}, {}, {}, {}};
  Integer low;
  Integer high;
  if (a < radix || b < radix) {
    log.count("multiplications");
    done.product = a * b;
  } else {
    done.half = seminum::to_digits(std::max(a, b), radix).size() / 2;
    const Integer shift = seminum::pow(radix, done.half);
    if (a < shift) std::swap(done.a, done.b);
    const Division& first = done.of_a = seminum::div_mod(done.a, shift);
    const Division& second = done.of_b = seminum::div_mod(done.b, shift);
    done.parts = second.quotient.is_zero() ? 2 : 3;
    low = karatsuba_on_numbers(log, splits, first.remainder, second.remainder, radix);
    if (done.parts == 2) {
      done.middle = karatsuba_on_numbers(log, splits, first.quotient, done.b, radix);
    } else {
      high = karatsuba_on_numbers(log, splits, first.quotient, second.quotient, radix);
      done.middle = karatsuba_on_numbers(log, splits, first.quotient + first.remainder,
                                         second.quotient + second.remainder, radix) -
                    low - high;
    }
    done.product = (high * shift + done.middle) * shift + low;
  }
  splits.add(done, done.a, done.b, low, high);
  return std::move(done.product);
}

}  // namespace

std::vector<Integer> log_digit_splits(StepLog& log, const std::vector<Integer>& a,
                                      const std::vector<Integer>& b, const Integer& radix) {
  SplitLog splits(log, radix);
  const auto log_split = [&](const seminum::poly::KaratsubaSplit<CountingRing>& split) {
    const std::size_t parts = split.half == 0 ? 0 : split.high.empty() ? 2 : 3;
    splits.add({parts, split.half, value_at_radix(split.f, radix), value_at_radix(split.g, radix),
                value_at_radix(split.product, radix), value_at_radix(split.middle, radix),
                halves_at_radix(split.f, split.half, radix), halves_at_radix(split.g, split.half, radix)},
               digits_text(split.f), digits_text(split.g), value_at_radix(split.low, radix),
               value_at_radix(split.high, radix));
  };
  const CountingRing ring = CountingRing::integers();
  const std::vector<Rational> terms = seminum::poly::mul_karatsuba<CountingRing>(
      ring, over_denominator(a, 1), over_denominator(b, 1), 2, log_split);
  log.count("multiplications", ring.counts().multiplications);
  splits.write_lines();
  return clear_denominators(terms).numerators;
}

Integer log_number_splits(StepLog& log, const Integer& a, const Integer& b, const Integer& radix) {
  // These two only check the lengths.
  explainable_digits(a, radix);
  explainable_digits(b, radix);
  SplitLog splits(log, radix);
  Integer product = karatsuba_on_numbers(log, splits, abs(a), abs(b), radix);
  splits.write_lines();
  return product;
}

}  // namespace seminum::explain
