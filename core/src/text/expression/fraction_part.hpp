#pragma once

#include "text/expression/literal.hpp"

/// The fraction that may follow the digits of a literal. Each function looks at the literal's end, and moves
/// it past what it reads.
namespace seminum::text {

/// One character such as ½.
bool is_vulgar_fraction(char32_t code);

/// The `½` of `1½` or the ` 1/2` of `1 1/2`. The last group of the whole part has `group` digits.
bool read_mixed_part(std::string_view text, std::size_t group, Literal& literal);

/// What repeats after the decimals that were read: `(6)`, `\overline{6}`, overlined digits or `...`.
void read_repetend(std::string_view text, Literal& literal);

/// Refuses a literal that must stand alone, and offers a spelling for each of its readings.
[[noreturn]] void refuse_in_expression(std::string_view text, std::size_t begin, const Literal& literal);

}  // namespace seminum::text
