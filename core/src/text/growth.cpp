#include "seminum/text/growth.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {
namespace {

Growth growth_of_factor(Growth::Factor factor) {
  Growth f;
  f.exponents[factor] = 1;
  return f;
}

/// Whether f is its coefficient times a power of this factor. Every factor is missing from a constant.
bool has_only(const Growth& f, std::size_t factor) {
  for (std::size_t index = 0; index < Growth::factor_count; ++index) {
    if (index != factor && !f.exponents[index].is_zero()) return false;
  }
  return f.base == 1;
}

/// Recursive descent. The limit on the length bounds the depth.
class GrowthReader {
 public:
  explicit GrowthReader(std::string_view text) : text_(text) {}

  Growth whole() {
    Growth f = product();
    if (at_ < text_.size()) refuse("give only the leading term, as a product such as 3 n^2 log n");
    return f;
  }

 private:
  [[noreturn]] void refuse(const char* cause) const { throw Error(ErrorCode::invalid_input, cause, at_); }

  bool is_at(std::string_view any) {
    while (at_ < text_.size() && text_[at_] == ' ') ++at_;
    return at_ < text_.size() && any.find(text_[at_]) != std::string_view::npos;
  }

  bool skip(std::string_view word) {
    const bool is_there = is_at(word) && text_.substr(at_).starts_with(word);
    if (is_there) at_ += word.size();
    return is_there;
  }

  Growth product() {
    Growth f = power();
    while (!is_at(")+-") && at_ < text_.size()) {
      const bool divides = !skip("*") && skip("/");
      f = raise_growth(f * raise_growth(power(), divides ? -1 : 1), 1);
    }
    return f;
  }

  Growth power() {
    Growth f = atom();
    if (skip("!")) {
      if (!is_plain(f, Growth::n)) refuse("only n takes a factorial");
      f = growth_of_factor(Growth::factorial);
    }
    return raised(f, exponent());
  }

  static bool is_plain(const Growth& f, std::size_t factor) {
    return has_only(f, factor) && f.coefficient == 1 && f.exponents[factor] == 1;
  }

  /// Its coefficient may be zero or negative.
  Growth exponent() {
    if (!skip("^")) return {};
    const bool is_wrapped = skip("(");
    const bool is_negative = skip("-");
    Growth e = is_wrapped ? closed() : atom();
    if (is_negative) e.coefficient = -e.coefficient;
    return e;
  }

  Growth raised(const Growth& f, const Growth& e) {
    if (has_only(e, Growth::factor_count)) return raise_growth(f, e.coefficient);
    if (!has_only(f, Growth::factor_count) || !has_only(e, Growth::n) || e.exponents[Growth::n] != 1)
      refuse("an exponent is a number, or a multiple of n above a number");
    Growth exponential;
    exponential.base = raise_growth(f, e.coefficient).coefficient;
    return exponential;
  }

  Growth closed() {
    Growth f = product();
    if (!skip(")")) refuse("a closing parenthesis is missing");
    return f;
  }

  Growth logarithm(Growth::Factor factor) {
    const Growth e = exponent();
    const Growth inner = is_at("(") ? atom() : power();
    if (factor == Growth::log && is_plain(inner, Growth::log))
      return raised(growth_of_factor(Growth::log_log), e);
    if (!has_only(inner, Growth::n) || inner.coefficient != 1 || inner.exponents[Growth::n].sign() <= 0)
      refuse("a logarithm is one of log n, lg n and log log n");
    Growth f = growth_of_factor(factor);
    f.coefficient = inner.exponents[Growth::n];
    return raised(f, e);
  }

  Growth atom() {
    if (skip("(")) return closed();
    if (skip("n") || skip("N")) return growth_of_factor(Growth::n);
    if (skip("sqrt")) return raise_growth(atom(), Rational(1, 2));
    if (skip("lg") || skip("log2") || skip("log_2")) return logarithm(Growth::lg);
    if (skip("log") || skip("ln")) return logarithm(Growth::log);
    const std::size_t end = std::min(text_.find_first_not_of("0123456789.", at_), text_.size());
    if (end == at_) refuse("expected a number, n, log, lg or sqrt");
    Growth f;
    f.coefficient = Rational(text_.substr(at_, end - at_));
    if (f.coefficient.is_zero()) refuse("a rate of growth has no 0 in it");
    at_ = end;
    return f;
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

std::string grouped_number(const Rational& x) {
  return x.is_integer() ? x.to_string() : '(' + x.to_string() + ')';
}

}  // namespace

Growth parse_growth(std::string_view text) {
  if (text.size() > limits::growth_length)
    fail(ErrorCode::limit_exceeded, "a rate of growth has at most {} characters", {limits::growth_length});
  return GrowthReader(text).whole();
}

std::string format_growth(const Growth& f) {
  static constexpr const char* plain[] = {"n!", "n", "log n", "lg n", "log log n"};
  static constexpr const char* raised[] = {"(n!)^{}", "n^{}", "log^{} n", "lg^{} n", "(log log n)^{}"};
  std::string above = f.base == 1 ? "" : grouped_number(f.base) + "^n";
  std::string below;
  for (std::size_t index = 0; index < Growth::factor_count; ++index) {
    const Rational size = abs(f.exponents[index]);
    if (size.is_zero()) continue;
    std::string& side = f.exponents[index].sign() > 0 ? above : below;
    if (!side.empty()) side += ' ';
    side += message(size == 1 ? plain[index] : raised[index], {grouped_number(size)});
  }
  if (above.empty() || f.coefficient != 1) {
    const char* joint = f.base != 1 ? " * " : above.empty() || above[0] == 'n' ? "" : " ";
    above = grouped_number(f.coefficient) + joint + above;
  }
  return below.empty()
             ? above
             : message(below.find(' ') == std::string::npos ? "{} / {}" : "{} / ({})", {above, below});
}

}  // namespace seminum
