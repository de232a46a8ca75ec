#include "text/layout.hpp"

#include <algorithm>
#include <vector>

#include "base/fail.hpp"

namespace seminum::text {
namespace {

/// One huge cell must not make every cell of its column huge.
constexpr std::size_t widest_padding = 60;

std::size_t count_characters(const std::string& cell) {
  std::size_t characters = 0;
  for (const char byte : cell) characters += (byte & 0xc0) == 0x80 ? 0 : 1;
  return characters;
}

}  // namespace

std::string number_text(const Rational& value, bool latex) {
  if (!latex || value.is_integer()) return value.to_string();
  return message("{}\\frac{{}}{{}}", {value.sign() < 0 ? "-" : "", abs(value.numerator()).to_string(),
                                      value.denominator().to_string()});
}

void append_rows(std::string& out, std::span<const std::string> cells, std::string_view alignment,
                 const RowStyle& style) {
  const std::size_t columns = alignment.size();
  std::vector<std::size_t> widths(columns);
  for (std::size_t index = 0; style.padded && index < cells.size(); ++index) {
    std::size_t& width = widths[index % columns];
    width = std::max(width, std::min(count_characters(cells[index]), widest_padding));
  }
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const std::size_t column = index % columns;
    const std::size_t padding = widths[column] - std::min(widths[column], count_characters(cells[index]));
    if (column == 0 && index > 0) out += style.between_rows;
    out += column == 0 ? style.opening : style.between_cells;
    if (alignment[column] == 'r') out.append(padding, ' ');
    out += cells[index];
    if (alignment[column] == 'l') out.append(padding, ' ');
    if (column + 1 < columns) continue;
    out += style.closing;
    while (out.ends_with(' ')) out.pop_back();
  }
}

}  // namespace seminum::text
