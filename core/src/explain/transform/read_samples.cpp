#include <cmath>

#include "base/finite.hpp"
#include "explain/poly/poly_log.hpp"
#include "explain/transform/sample.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/text/evaluate.hpp"
#include "text/glyph.hpp"

namespace seminum::explain {
namespace {

/// Recursive descent over sums of products of numbers, i, square roots and brackets.
class SampleReader {
 public:
  explicit SampleReader(std::string_view text)
      : text_(text),
        spaces_part_(text.find_first_of(",;\n") == std::string_view::npos &&
                     text.find(" + ") == std::string_view::npos &&
                     text.find(" - ") == std::string_view::npos) {}

  std::vector<Sample> list() {
    std::vector<Sample> values;
    skip_any("[ \t\r\n");
    if (at_ == text_.size()) text::refuse_at(text_, 0, "the text is empty");
    while (at_ < text_.size()) {
      const std::size_t start = at_;
      require_explainable_terms(values.size() + 1);
      values.push_back(sum());
      if (!is_finite(values.back().re) || !is_finite(values.back().im))
        text::refuse_at(text_, start, "this number is too large for floating point");
      if (!skip_any(",;] \t\r\n") && at_ < text_.size()) refuse();
    }
    return values;
  }

 private:
  static constexpr std::string_view digits = "0123456789";

  [[noreturn]] void refuse() const {
    text::refuse_at(text_, at_, "expected a complex number such as -2 + 2i or (1 + i)/sqrt(2)");
  }

  [[nodiscard]] bool is_at(std::string_view any, std::size_t offset = 0) const {
    return at_ + offset < text_.size() && any.find(text_[at_ + offset]) != std::string_view::npos;
  }

  bool skip_any(std::string_view any) {
    const std::size_t start = at_;
    while (is_at(any)) ++at_;
    return at_ > start;
  }

  /// Passes over spaces too, unless they part the values.
  bool skip(std::string_view expected) {
    const std::size_t start = at_;
    if (!spaces_part_ || depth_ > 0) skip_any(" ");
    const bool is_found = text_.substr(at_).starts_with(expected);
    at_ = is_found ? at_ + expected.size() : start;
    return is_found;
  }

  bool skip_minus() { return skip("-") || skip("−"); }

  Sample sum() {
    Sample total;
    for (bool is_first = true;; is_first = false) {
      const bool is_negative = skip_minus();
      if (!is_negative && !skip("+") && !is_first) return total;
      const Sample term = product();
      total = total + (is_negative ? -term : term);
    }
  }

  Sample product() {
    Sample total = factor();
    for (;;) {
      const bool divides = skip("/");
      if (!divides && !skip("*") && !is_at("ijs(") && !text_.substr(at_).starts_with("√")) return total;
      const std::size_t start = at_;
      const Sample next = factor();
      if (divides && (next.is_zero() || (next.re == 0 && next.im == 0)))
        text::refuse_at(text_, start, "this divisor is zero");
      total = divides ? total / next : total * next;
    }
  }

  Sample factor() {
    skip_any(" ");
    if (skip("i") || skip("j")) return {1, 2, 0};
    const bool is_root = skip("sqrt") || skip("√");
    if (!is_root && !skip("(")) return number();
    if (++depth_ > limits::formula_depth) refuse();
    Sample value = is_root ? square_root() : sum();
    if (!is_root && !skip(")")) refuse();
    --depth_;
    return value;
  }

  Sample square_root() {
    const std::size_t start = at_;
    const Sample square = factor();
    if (square.im != 0) text::refuse_at(text_, start, "a square root must be of a real number");
    const double size = std::abs(square.re);
    const unsigned part = square.re < 0 ? 2 : 0;
    const bool is_small_integer =
        square.is_exact() && square.radicand == 0 && square.parts[0].is_integer() && size < 1e6;
    if (!is_small_integer) return Sample(1, part, 0) * Sample(std::sqrt(size), 0);
    auto radicand = static_cast<unsigned>(size);
    unsigned outside = radicand == 0 ? 0 : 1;
    for (unsigned divisor = 2; divisor * divisor <= radicand; ++divisor) {
      for (; radicand % (divisor * divisor) == 0; radicand /= divisor * divisor) outside *= divisor;
    }
    return {outside, part + (radicand > 1 ? 1 : 0), radicand};
  }

  Sample number() {
    const std::size_t start = at_;
    bool has_digits = skip_any(digits);
    if (is_at(".")) ++at_;
    has_digits = skip_any(digits) || has_digits;
    if (!has_digits) refuse();
    // NumPy writes 2 as `2.`.
    std::size_t end = text_[at_ - 1] == '.' ? at_ - 1 : at_;
    if (const std::size_t marks = is_at("+-", 1) ? 2 : 1; is_at("eE") && is_at(digits, marks)) {
      at_ += marks;
      skip_any(digits);
      if (at_ - end > marks + 4)
        text::refuse_at(text_, start, "this number is out of the range of floating point");
      end = at_;
    }
    return {evaluate(text_.substr(start, end - start)), 0, 0};
  }

  std::string_view text_;
  /// Whether `1 -2` is two values, as it is where nothing else parts them and no sum is spaced.
  bool spaces_part_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

std::vector<Sample> read_samples(std::string_view text) {
  return SampleReader(text).list();
}

}  // namespace seminum::explain
