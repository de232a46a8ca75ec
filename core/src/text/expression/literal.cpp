#include "text/expression/literal.hpp"

#include <algorithm>
#include <cmath>

#include "base/logarithm.hpp"
#include "seminum/integer/pow.hpp"
#include "text/expression/fraction_part.hpp"

namespace seminum::text {
namespace {

/// Fewer digits than this before a bare line end are more likely a column of numbers than one wrapped number.
constexpr std::size_t shortest_wrapped_line = 8;

/// 16 or more for anything but a hexadecimal digit.
unsigned hex_value(char32_t code) {
  if (is_digit(code)) return code - '0';
  return (code | 0x20) - 'a' < 6 ? (code | 0x20) - 'a' + 10 : 16;
}

char32_t point_of(Dialect dialect) {
  return dialect == Dialect::decimal_comma ? ',' : '.';
}

/// What stands between two digits of one number: a mark that groups them, the end of a line, or both.
struct Gap {
  char32_t mark = 0;
  bool line_end = false;
  bool backslash = false;
  std::size_t end = 0;
};

Gap gap_at(std::string_view text, std::size_t at, Dialect dialect) {
  Gap gap{.end = at};
  const Glyph first = glyph_at(text, at);
  if (first.code == ' ' || first.code == no_break_space) {
    gap = {.mark = ' ', .end = first.end};
  } else if (is_one_of(first.code, "_',.") && first.code != point_of(dialect)) {
    gap = {.mark = first.code, .end = first.end};
  } else if (skip_word(text, gap.end, "\\,") || skip_word(text, gap.end, "{,}")) {
    gap.mark = ',';
  }
  Gap wrapped = gap;
  Glyph next = glyph_at(text, gap.end);
  for (; is_space(next.code) || next.code == '\\'; next = glyph_at(text, next.end)) {
    wrapped.line_end |= next.code == '\n';
    wrapped.backslash |= next.code == '\\';
  }
  if (!wrapped.line_end) return gap;
  wrapped.end = next.begin;
  if (wrapped.mark == ' ') wrapped.mark = 0;
  return wrapped;
}

/// Checks that one mark splits digits into groups of one width, which only the outermost may fall short of.
class Grouping {
 public:
  Grouping(unsigned radix, bool after_point) : radix_(radix), after_point_(after_point) {}

  [[nodiscard]] char32_t mark() const { return mark_; }

  /// Whether a group of this many digits, after the first, may be complete.
  [[nodiscard]] bool is_full(std::size_t digits) const {
    return width_ == 0 ? digits >= 3 : digits == width_;
  }

  /// Ends a group of this many digits, with the mark that follows it, or 0 for the last.
  bool accepts(std::size_t digits, char32_t mark) {
    if (mark_ == 0) {
      mark_ = mark;
      first_ = digits;
      if (after_point_) width_ = digits;
      return mark == 0 || !after_point_ || (digits >= 3 && !is_one_of(mark, ",."));
    }
    if (mark != 0 && mark != mark_) return false;
    if (after_point_) return mark == 0 ? digits <= width_ : digits == width_;
    const bool may_be_point = is_one_of(mark_, ",.");
    // The one comma of 3,1416 is a decimal mark.
    if (width_ == 0) width_ = may_be_point && mark == 0 ? 3 : digits;
    return digits == width_ && first_ <= width_ &&
           (radix_ == 10 ? width_ >= 3 : width_ >= 2 && !may_be_point);
  }

 private:
  unsigned radix_;
  bool after_point_;
  char32_t mark_ = 0;
  std::size_t first_ = 0;
  std::size_t width_ = 0;
};

[[noreturn]] void refuse_grouping(std::string_view text, std::size_t begin, std::size_t mark_at,
                                  std::size_t end) {
  const Excerpt number{text, begin, end};
  if (glyph_at(text, mark_at).code == ',') {
    refuse_at(text, mark_at, "the comma in {} does not group digits in threes; write decimals with a point",
              {number});
  }
  refuse_at(text, mark_at,
            "the digits of {} are not grouped in threes or other equal groups; is it one number, or two?",
            {number});
}

/// Appends the digits on one side of the point, and moves the literal's end past them.
void read_digits(std::string_view text, std::size_t begin, Dialect dialect, bool in_call, bool after_point,
                 Literal& literal) {
  Grouping grouping(literal.radix, after_point);
  std::size_t& at = literal.end;
  std::size_t group_start = literal.digits.size();
  std::size_t mark_at = at;
  for (;;) {
    Glyph glyph = glyph_at(text, at);
    for (; hex_value(glyph.code) < literal.radix; glyph = glyph_at(text, at)) {
      literal.digits += static_cast<char>(glyph.code);
      at = glyph.end;
    }
    const std::size_t group = literal.digits.size() - group_start;
    if (group == 0) return;
    const bool mixed = !after_point && literal.radix == 10 && read_mixed_part(text, group, literal);
    if (grouping.mark() == 0 && !is_space(glyph.code) && !is_one_of(glyph.code, "_',.\\{")) return;
    Gap gap = gap_at(text, at, dialect);
    const bool continues =
        !mixed && !(in_call && glyph.code == ',') && hex_value(glyph_at(text, gap.end).code) < literal.radix;
    if (continues && gap.mark == 0) {
      if (grouping.mark() == ' ' && grouping.is_full(group)) {
        gap.mark = ' ';
      } else if (!gap.backslash && literal.digits.size() < shortest_wrapped_line) {
        refuse_at(text, gap.end, "a second number starts here; to wrap a short one, end its line with \\");
      } else {
        at = gap.end;
        continue;
      }
    }
    // Nobody groups 0,500: that is a decimal comma.
    const bool leading_zero =
        !after_point && literal.radix == 10 && literal.digits[0] == '0' && is_one_of(grouping.mark(), ",. ");
    if (grouping.mark() == 0) mark_at = glyph.begin;
    if (!grouping.accepts(group, continues ? gap.mark : 0) || leading_zero) {
      std::size_t end = continues ? gap.end : at;
      while (end < text.size() && is_digit(static_cast<unsigned char>(text[end]))) ++end;
      refuse_grouping(text, begin, mark_at, end);
    }
    if (!continues) return;
    at = gap.end;
    group_start = literal.digits.size();
  }
}

/// In an equation `0x1` is no times the unknown x1, so there are no prefixes.
void read_radix_prefix(std::string_view text, Dialect dialect, Literal& literal) {
  const Glyph zero = glyph_at(text, literal.end);
  if (zero.code != '0' || dialect == Dialect::equation) return;
  const Glyph letter = glyph_at(text, zero.end);
  if (!is_one_of(letter.code, "xXoObB")) return;
  const unsigned radix = is_one_of(letter.code, "xX") ? 16 : is_one_of(letter.code, "oO") ? 8 : 2;
  if (hex_value(glyph_at(text, letter.end).code) < radix) {
    literal.radix = radix;
    literal.end = letter.end;
  } else if (dialect != Dialect::polynomial) {
    refuse_at(text, letter.end, "a digit in radix {} must follow {}",
              {radix, Excerpt{text, zero.begin, letter.end}});
  }
}

void read_exponent(std::string_view text, Literal& literal) {
  const Glyph letter = glyph_at(text, literal.end);
  if (!is_one_of(letter.code, "eE")) return;
  const Glyph sign = glyph_at(text, letter.end);
  double exponent = 0;
  Glyph digit = is_one_of(sign.code, "+-") ? glyph_at(text, sign.end) : sign;
  for (; is_digit(digit.code); digit = glyph_at(text, digit.end)) {
    exponent = std::min(exponent * 10 + (digit.code - '0'), 0x1p60);
    literal.exponent_letter = letter.code;
    literal.end = digit.end;
  }
  literal.exponent += sign.code == '-' ? -exponent : exponent;
}

}  // namespace

double Literal::magnitude() const {
  const std::size_t leading = std::min<std::size_t>(digits.size(), 12);
  double head = 0;
  for (std::size_t index = 0; index < leading; ++index) head = head * radix + hex_value(digits[index]);
  return binary_log(head) + (static_cast<double>(digits.size() - leading) + exponent) * binary_log(radix);
}

Rational Literal::value() const {
  if (digits.empty() && numerator.empty()) return 0;
  Rational unscaled = digits.empty() ? 0 : Integer::from_string(digits, radix);
  if (!numerator.empty())
    unscaled += Rational(Integer::from_string(numerator), Integer::from_string(denominator));
  if (exponent == 0) return unscaled;
  const Integer scale = pow(10, static_cast<std::int64_t>(std::abs(exponent)));
  return exponent > 0 ? unscaled * scale : unscaled / scale;
}

bool starts_literal(std::string_view text, const Glyph& first, Dialect dialect) {
  return is_digit(first.code) || is_vulgar_fraction(first.code) ||
         (first.code == point_of(dialect) && is_digit(glyph_at(text, first.end).code));
}

Literal read_literal(std::string_view text, std::size_t at, Dialect dialect, bool in_call) {
  Literal literal;
  literal.end = at;
  read_radix_prefix(text, dialect, literal);
  read_digits(text, at, dialect, in_call, false, literal);
  if (literal.digits.empty()) read_mixed_part(text, 0, literal);
  Glyph next = glyph_at(text, literal.end);
  const bool whole = literal.numerator.empty();
  if (whole && next.code == 'n' && dialect < Dialect::polynomial) {
    literal.end = next.end;
  } else if (whole && literal.radix == 10) {
    if (next.code == point_of(dialect)) {
      const std::size_t whole_digits = literal.digits.size();
      literal.end = next.end;
      read_digits(text, at, dialect, in_call, true, literal);
      literal.exponent = -static_cast<double>(literal.digits.size() - whole_digits);
      read_repetend(text, literal);
    }
    if (literal.numerator.empty()) read_exponent(text, literal);
  }
  next = glyph_at(text, literal.end);
  if (literal.radix != 10 && is_digit(next.code))
    refuse_at(text, next.begin, "{} is not a digit in radix {}", {next.code - '0', literal.radix});
  if (next.code == point_of(dialect))
    refuse_at(text, next.begin, "a decimal point cannot follow {}", {Excerpt{text, at, next.begin}});
  literal.digits.erase(0, literal.digits.find_first_not_of('0'));
  return literal;
}

}  // namespace seminum::text
