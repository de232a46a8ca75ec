#include "text/matrix/encoding.hpp"
#include "text/matrix/forms.hpp"

namespace seminum::matrix {
namespace {

/// The text with the fences of a Markdown code block blanked, so that positions stay true; empty if it has
/// none.
std::string without_fences(std::string_view written) {
  std::size_t at = written.find("```");
  if (at == std::string_view::npos) return {};
  std::string blanked(written);
  for (; at != std::string_view::npos; at = written.find("```", at)) {
    while (at < written.size() && written[at] == '`') blanked[at++] = ' ';
    while (at < written.size() && written[at] >= 'a' && written[at] <= 'z') blanked[at++] = ' ';
  }
  return blanked;
}

/// For a system, equations fill all of it, and an augmented matrix only `a`, with every column.
System read_any_form(std::string_view bytes, bool as_system) {
  const text::DecodedText decoded(bytes);
  const std::string unfenced = without_fences(decoded.text());
  std::string_view written = unfenced.empty() ? decoded.text() : unfenced;
  System system;
  try {
    if (text::read_matrix_market(written, system.a)) return system;
    text::Grid grid;
    const std::string printed = text::without_console_lines(written, grid);
    if (!printed.empty()) written = printed;
    if (!text::read_latex(written, grid) && !text::read_drawing(written, grid) &&
        !text::read_column_blocks(written, grid)) {
      // A title and an equation may happen to line up as a frame does.
      const bool has_equations = as_system && !grid.scale && text::holds_equations(written);
      if ((has_equations || !text::read_data_frame(written, grid)) && !text::read_brackets(written, grid)) {
        if (has_equations) {
          system.skipped = std::move(grid.skipped);
          text::read_equations(written, system);
          return system;
        }
        text::read_table(written, grid);
      }
    }
    system.a = text::read_entries(written, grid, as_system);
    system.skipped = std::move(grid.skipped);
  } catch (const Error& error) {
    decoded.rethrow_for_file(error);
  }
  return system;
}

}  // namespace

Table parse_table(std::string_view text) {
  System read = read_any_form(text, false);
  return {std::move(read.a), std::move(read.skipped)};
}

Matrix<Rational> parse(std::string_view text) {
  return std::move(parse_table(text).rows);
}

System parse_system(std::string_view text) {
  System system = read_any_form(text, true);
  if (!system.variables.empty()) return system;
  if (system.a.columns() < 2)
    text::refuse_at(text, 0, "a system needs equations, or a matrix of two columns or more");
  Matrix<Rational> augmented = std::move(system.a);
  const std::size_t unknowns = augmented.columns() - 1;
  system.a = Matrix<Rational>(augmented.rows(), unknowns);
  for (std::size_t row = 0; row < augmented.rows(); ++row) {
    for (std::size_t column = 0; column < unknowns; ++column)
      system.a(row, column) = std::move(augmented(row, column));
    system.b.push_back(std::move(augmented(row, unknowns)));
  }
  for (std::size_t column = 1; column <= unknowns; ++column)
    system.variables.push_back(message("x{}", {column}));
  return system;
}

}  // namespace seminum::matrix
