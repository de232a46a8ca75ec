#include "text/expression/fraction_part.hpp"

#include <vector>

namespace seminum::text {
namespace {

/// ¼ to ¾ and then ⅐ to ⅞, each as a numerator and a denominator in hexadecimal digits.
constexpr std::uint8_t vulgar_fractions[] = {0x14, 0x12, 0x34, 0x17, 0x19, 0x1a, 0x13, 0x23, 0x15,
                                             0x25, 0x35, 0x45, 0x16, 0x56, 0x18, 0x38, 0x58, 0x78};

/// Appends the digits that start with this glyph, and gives the glyph after them.
Glyph take_digits(std::string_view text, Glyph glyph, std::string& digits) {
  for (; is_digit(glyph.code); glyph = glyph_at(text, glyph.end)) digits += static_cast<char>(glyph.code);
  return glyph;
}

bool is_overline(char32_t code) {
  return code == 0x304 || code == 0x305;
}

/// The length of the block whose repeats, two at least, explain most of the last `count` digits; 0 if there
/// is none. This is the Knuth-Morris-Pratt failure function of the digits read backwards.
std::size_t period_of(const std::string& digits, std::size_t count) {
  const auto from_end = digits.rbegin();
  std::vector<std::uint32_t> borders(count + 1);
  std::size_t period = 0;
  std::uint32_t longest = 0;
  std::uint32_t border = 0;
  for (std::uint32_t length = 2; length <= count; ++length) {
    while (border > 0 && from_end[border] != from_end[length - 1]) border = borders[border];
    if (from_end[border] == from_end[length - 1]) ++border;
    borders[length] = border;
    if (2 * border < length || border <= longest) continue;
    longest = border;
    period = length - border;
  }
  return period;
}

void read_overlined_digits(std::string_view text, Literal& literal) {
  literal.numerator = literal.digits.back();
  literal.digits.pop_back();
  ++literal.exponent;
  for (;;) {
    literal.end = glyph_at(text, literal.end).end;
    const Glyph digit = glyph_at(text, literal.end);
    if (!is_digit(digit.code) || !is_overline(glyph_at(text, digit.end).code)) return;
    literal.numerator += static_cast<char>(digit.code);
    literal.end = digit.end;
  }
}

/// Digits, perhaps in groups, up to this closing bracket.
bool read_enclosed_digits(std::string_view text, std::size_t at, char32_t closer, Literal& literal) {
  Glyph glyph = visible_at(text, at);
  while (is_digit(glyph.code)) glyph = visible_at(text, take_digits(text, glyph, literal.numerator).begin);
  if (glyph.code != closer) literal.numerator.clear();
  if (literal.numerator.empty()) return false;
  literal.end = glyph.end;
  return true;
}

bool skip_ellipsis(std::string_view text, std::size_t& at) {
  const Glyph glyph = visible_at(text, at);
  at = glyph.code == U'…' ? glyph.end : glyph.begin;
  return glyph.code == U'…' || skip_word(text, at, "...") || skip_word(text, at, "\\ldots") ||
         skip_word(text, at, "\\dots");
}

}  // namespace

bool is_vulgar_fraction(char32_t code) {
  return code - U'¼' <= U'¾' - U'¼' || code - U'⅐' <= U'⅞' - U'⅐';
}

bool read_mixed_part(std::string_view text, std::size_t group, Literal& literal) {
  const Glyph gap = glyph_at(text, literal.end);
  Glyph glyph = gap;
  while (glyph.code == ' ' || glyph.code == no_break_space) glyph = glyph_at(text, glyph.end);
  if (is_vulgar_fraction(glyph.code)) {
    const unsigned parts = vulgar_fractions[glyph.code < U'⅐' ? glyph.code - U'¼' : glyph.code - U'⅐' + 3];
    literal.numerator = message("{}", {parts >> 4});
    literal.denominator = message("{}", {parts & 15});
    literal.end = glyph.end;
    return true;
  }
  std::string top;
  std::string bottom;
  const Glyph slash = take_digits(text, glyph, top);
  if (top.empty() || top[0] == '0' || slash.code != '/') return false;
  const Glyph after = take_digits(text, glyph_at(text, slash.end), bottom);
  if (top.size() == bottom.size() ? top >= bottom : top.size() > bottom.size() || bottom[0] == '0')
    return false;
  if (top.size() >= 3 && top.size() >= group && gap.end == glyph.begin) {
    // The space may group digits, and does if it cannot break a line or if either part has other groups.
    const bool grouped = gap.code != ' ' || literal.digits.size() > group ||
                         (after.code == ' ' && is_digit(glyph_at(text, after.end).code));
    if (grouped) return false;
    refuse_at(text, gap.begin, "this space could group digits or part a mixed number; remove it, or write +");
  }
  literal.numerator = top;
  literal.denominator = bottom;
  literal.alone = Alone::mixed_number;
  literal.end = after.begin;
  return true;
}

void read_repetend(std::string_view text, Literal& literal) {
  const auto decimals = static_cast<std::size_t>(-literal.exponent);
  const Glyph next = glyph_at(text, literal.end);
  std::size_t at = literal.end;
  if (is_one_of(next.code, "([")) {
    if (read_enclosed_digits(text, next.end, next.code == '(' ? ')' : ']', literal) && decimals > 0)
      literal.alone = Alone::bracketed_block;
  } else if (skip_word(text, at, "\\overline{") || skip_word(text, at, "\\bar{")) {
    if (!read_enclosed_digits(text, at, '}', literal)) refuse_at(text, at, "only digits can repeat");
  } else if (decimals > 0 && is_overline(next.code)) {
    read_overlined_digits(text, literal);
  } else if (decimals > 0 && skip_ellipsis(text, at)) {
    const std::size_t period = period_of(literal.digits, decimals);
    if (period == 0) refuse_at(text, next.begin, "no digits repeat before the dots; write the block twice");
    literal.numerator.append(literal.digits.data() + literal.digits.size() - period, period);
    literal.alone = Alone::ellipsis;
    literal.end = at;
  }
  literal.denominator.append(literal.numerator.size(), '9');
}

void refuse_in_expression(std::string_view text, std::size_t begin, const Literal& literal) {
  // In the order of Alone. Each takes the number before the fraction, its numerator and its denominator.
  constexpr const char* spellings[][2] = {
      {"({} + {}/{})", "{} * {}/{}"}, {"{}\\overline{{}}", "{} * {}"}, {"{}\\overline{{}}", "{}"}};
  const std::string head = Literal{.digits = literal.digits, .exponent = literal.exponent}.value().to_decimal(
      static_cast<std::size_t>(-literal.exponent));
  const auto spelled = [&](int reading) {
    const std::string spelling = message(spellings[static_cast<int>(literal.alone) - 1][reading],
                                         {head, literal.numerator, literal.denominator});
    return abbreviate(Excerpt{spelling, 0, spelling.size()});
  };
  refuse_at(text, begin, "{} could be read in two ways inside an expression; write {} or {}",
            {Excerpt{text, begin, literal.end}, spelled(0), spelled(1)});
}

}  // namespace seminum::text
