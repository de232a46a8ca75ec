#include "boundary/expose.hpp"
#include "seminum/explain/format.hpp"
#include "seminum/text/latex.hpp"

namespace seminum::bindings {
namespace {

void take_cell(Arguments& in, explain::Cell& cell) {
  if (in.peek() == Tag::text) {
    cell.emplace<std::string>(in.take_text());
  } else if (in.peek() == Tag::number) {
    cell.emplace<double>(in.take_double());
  } else {
    cell.emplace<Rational>(in.take_rational());
  }
}

/// The steps arrive flat, each list as its length and then its items, as src/steps/format.ts writes them.
void format_steps(Arguments& in, Reply& out) {
  const auto style = in.take<explain::StepStyle>();
  explain::Steps steps;
  steps.truncated = in.take<bool>();
  in.begin_list();
  for (auto tables = in.take<std::size_t>(); tables > 0; --tables) {
    explain::Table& table = steps.tables.emplace_back();
    table.title = in.take_text();
    for (auto columns = in.take<std::size_t>(); columns > 0; --columns)
      table.columns.emplace_back(in.take_text());
    for (auto rows = in.take<std::size_t>(); rows > 0; --rows) {
      std::vector<explain::Cell>& row = table.rows.emplace_back();
      row = std::vector<explain::Cell>(in.take<std::size_t>());
      for (explain::Cell& cell : row) take_cell(in, cell);
    }
  }
  for (auto counts = in.take<std::size_t>(); counts > 0; --counts) {
    const std::string name(in.take_text());
    const std::uint64_t total = in.take_count(UINT64_MAX);
    steps.counts.emplace_back(name.c_str(), total);
  }
  in.end_list();
  in.done();
  out(explain::format_steps(steps, style));
}

/// Each line arrives as its text and its note.
void format_lines(Arguments& in, Reply& out) {
  const auto style = in.take<explain::StepStyle>();
  explain::Steps steps;
  steps.lines_truncated = in.take<bool>();
  for (std::size_t lines = in.begin_list() / 2; lines > 0; --lines) {
    explain::Line& line = steps.lines.emplace_back();
    line.text = in.take_text();
    line.note = in.take_text();
  }
  in.end_list();
  in.done();
  out(explain::format_lines(steps, style));
}

void format_latex(Arguments& in, Reply& out) {
  const std::string formula(in.take_text());
  in.done();
  out(to_latex(formula));
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_format) {
  expose<format_steps, "style truncated steps">("formatSteps");
  expose<format_lines, "style truncated lines">("formatLines");
  expose<format_latex, "formula">("formatLatex");
}

}  // namespace seminum::bindings
