#include <algorithm>

#include "base/fail.hpp"
#include "explain/cell_source.hpp"
#include "seminum/explain/format.hpp"
#include "seminum/text/latex.hpp"
#include "text/glyph.hpp"
#include "text/layout.hpp"

namespace seminum::explain {
namespace {

/// In the order of StepStyle.
constexpr text::RowStyle step_row_styles[] = {
    {"", "  ", "", "\n", true},
    {"| ", " | ", " |", "\n", true},
    {"", " & ", " \\\\", "\n", false},
};

const char* latex_name_of(char32_t code) {
  switch (code) {
    case '\\':
      return "backslash";
    case '^':
      return "asciicircum";
    case '~':
      return "asciitilde";
    case '<':
      return "less";
    case '>':
      return "greater";
    case '|':
      return "bar";
    default:
      return nullptr;
  }
}

std::string escaped(std::string_view plain, StepStyle style) {
  std::string out;
  for (text::Glyph glyph = text::code_point_at(plain, 0); glyph.code != 0;) {
    const char32_t code = glyph.code;
    glyph = text::code_point_at(plain, glyph.end);
    if (style == StepStyle::latex && latex_name_of(code) != nullptr) {
      out += message("\\text{}{}", {latex_name_of(code), "{}"});
    } else if (style == StepStyle::latex && text::is_one_of(code, "[*")) {
      // At the start of a row these would belong to the \\ before it.
      out += code == '[' ? "{[}" : "{*}";
    } else {
      // Markdown makes a link of a bare address.
      const bool links = (code == ':' && glyph.code == '/') || (code == '.' && out.ends_with("www"));
      if (style == StepStyle::markdown && (links || text::is_one_of(code, "\\`*_[]<>|&~$#@"))) out += '\\';
      if (style == StepStyle::latex && text::is_one_of(code, "{}$&#%_")) out += '\\';
      const bool is_control = code < ' ' || (code >= 0x7f && code < 0xa0);
      text::append_utf8(out, is_control ? ' ' : code);
    }
  }
  return out;
}

std::string cell_text(const Cell& cell, StepStyle style) {
  if (const auto* plain = std::get_if<std::string>(&cell)) return escaped(*plain, style);
  const bool latex = style == StepStyle::latex;
  std::string number;
  if (const auto* whole = std::get_if<Integer>(&cell)) number = whole->to_string();
  if (const auto* fraction = std::get_if<Rational>(&cell)) number = text::number_text(*fraction, latex);
  if (const auto* approximate = std::get_if<double>(&cell)) number = shortest_text(*approximate);
  if (!latex) return number;
  const bool has_letters =
      std::holds_alternative<double>(cell) && number.find_first_of("eaI") != std::string::npos;
  return has_letters ? number : message("${}$", {number});
}

/// `rowOperations` as `row operations`. A name that is not in camel case is left alone.
std::string as_words(std::string_view name) {
  const bool is_camel_case =
      !name.empty() && name[0] >= 'a' && name[0] <= 'z' && name.find(' ') == std::string_view::npos;
  std::string words;
  for (const char letter : name) {
    const bool starts_word = is_camel_case && letter >= 'A' && letter <= 'Z';
    if (starts_word) words += ' ';
    words += starts_word ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  return words;
}

/// The line between the header and the rows, as a row of its own.
void fill_rule(std::span<std::string> cells, std::string_view alignment, StepStyle style) {
  const std::size_t columns = alignment.size();
  for (std::size_t column = 0; column < columns; ++column) {
    std::string& rule = cells[columns + column];
    rule.append(std::max<std::size_t>(cells[column].size(), style == StepStyle::markdown ? 3 : 1), '-');
    if (style == StepStyle::markdown && alignment[column] == 'r') rule.back() = ':';
  }
}

void append_table(std::string& out, const Table& table, StepStyle style) {
  const bool latex = style == StepStyle::latex;
  const char* const headings[] = {"{}\n", "### {}\n\n", "\\noindent\\textbf{{}}\n\n"};
  out += message(headings[static_cast<std::size_t>(style)], {escaped(table.title, style)});
  std::size_t columns = std::max<std::size_t>(table.columns.size(), 1);
  for (const std::vector<Cell>& row : table.rows) columns = std::max(columns, row.size());
  std::string alignment(columns, 'r');
  std::size_t row_start = latex ? columns : 2 * columns;
  std::vector<std::string> cells(row_start + table.rows.size() * columns);
  for (std::size_t column = 0; column < table.columns.size(); ++column)
    cells[column] = escaped(table.columns[column], style);
  for (const std::vector<Cell>& row : table.rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      cells[row_start + column] = cell_text(row[column], style);
      const auto* plain = std::get_if<std::string>(&row[column]);
      if (plain != nullptr && plain->size() > 1) alignment[column] = 'l';
    }
    row_start += columns;
  }
  if (latex) {
    out += message("\\begin{tabular}{{}}\n", {alignment});
    if (!table.rows.empty()) cells[columns].insert(0, "\\hline\n");
  } else {
    fill_rule(cells, alignment, style);
  }
  text::append_rows(out, cells, alignment, step_row_styles[static_cast<std::size_t>(style)]);
  out += latex ? "\n\\end{tabular}\n\n" : "\n\n";
}

}  // namespace

std::string format_steps(const Steps& steps, StepStyle style) {
  std::string out;
  for (const Table& table : steps.tables) append_table(out, table, style);
  if (steps.truncated) out += "Some rows are left out; the counts are whole.\n\n";
  const char* pattern = "Counts: {} {}";
  for (const auto& [name, total] : steps.counts) {
    out += message(pattern, {escaped(as_words(name), style), total});
    pattern = ", {} {}";
  }
  while (out.ends_with('\n')) out.pop_back();
  return out;
}

std::string format_lines(const Steps& steps, StepStyle style) {
  // In the order of StepStyle: a line with a note, and one without.
  const char* const patterns[][2] = {
      {"{}  # {}\n", "{}\n"},
      {"1. ${}$ \u2014 {}\n", "1. ${}$\n"},
      {"\\noindent${}$\\quad{\\small\\itshape {}}\\par\\smallskip\n", "\\noindent${}$\\par\\smallskip\n"},
  };
  std::string out;
  for (const Line& line : steps.lines) {
    // Typeset again, since steps that a caller has made may hold anything as their LaTeX.
    const std::string shown = style == StepStyle::text ? escaped(line.text, style) : to_latex(line.text);
    out += message(patterns[static_cast<std::size_t>(style)][line.note.empty() ? 1 : 0],
                   {shown, escaped(line.note, style)});
  }
  if (steps.lines_truncated) out += "\nThe later lines are left out.";
  while (out.ends_with('\n')) out.pop_back();
  return out;
}

}  // namespace seminum::explain
