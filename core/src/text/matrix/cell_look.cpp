#include "text/matrix/cell_look.hpp"

#include <algorithm>

#include "text/expression/fraction_part.hpp"

namespace seminum::text {
namespace {

/// What programs write where a number is missing: a row of these is no header.
constexpr const char* missing_values[] = {"nan", "inf", "infinity", "null", "none", "na", "n/a", "#n/a"};

/// The functions that are read, and some that are not: a column of `exp(1)` and `exp(2)` holds no labels.
constexpr const char* calls[] = {"abs(", "floor(", "ceil(", "sqrt(",     "isqrt(", "factorial(",
                                 "gcd(", "lcm(",   "pow(",  "binomial(", "exp(",   "log(",
                                 "ln(",  "sin(",   "cos(",  "tan("};

bool starts_with_call_on_number(std::string_view text, std::size_t begin) {
  for (const char* call : calls)
    if (std::size_t at = begin; skip_word(text, at, call)) return !is_letter(visible_at(text, at).code);
  return false;
}

}  // namespace

CellLook look_of(std::string_view text, Span cell) {
  text = up_to(text, cell);
  Glyph glyph = glyph_at(text, cell.begin);
  bool is_value = glyph.code == '\\' || (glyph.code == '#' && is_one_of(text.back(), "!?"));
  const std::size_t after_sign = is_one_of(glyph.code, "+-") ? glyph.end : cell.begin;
  is_value |= starts_with_call_on_number(text, after_sign);
  for (const char* missing : missing_values) {
    std::size_t at = after_sign;
    is_value |= skip_word(text, at, missing) && at == cell.end;
  }
  if (is_value) return {.number = true};
  CellLook look;
  for (std::size_t letters = 0; glyph.code != 0; glyph = glyph_at(text, glyph.end)) {
    // Chinese, Japanese and Korean write a word in a character or two.
    const bool ideograph = glyph.code >= 0x3040 && glyph.code < 0xd800;
    const bool letter = ideograph || is_letter(glyph.code) || (glyph.code >= 0x460 && glyph.code < 0x2000);
    letters = letter ? letters + 1 : 0;
    look.word |= ideograph || letters == 3;
    look.label |= letter && !look.number;
    look.number |= (is_digit(glyph.code) || is_vulgar_fraction(glyph.code)) && !look.label;
  }
  return look;
}

bool is_written_as(std::string_view text, Span cell, std::size_t number) {
  return copy_of(text, cell) == message("{}", {number});
}

bool numbers_rows(std::string_view text, std::span<const Row> rows, std::size_t number) {
  return std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
    return !row.cells.empty() && is_written_as(text, row.cells[0], number++);
  });
}

}  // namespace seminum::text
