#include "values/steps.hpp"

namespace seminum::bindings {

void put_steps(Reply& out, const explain::Steps& steps) {
  out.put_list(steps.tables.size());
  for (const explain::Table& table : steps.tables) {
    out.record<"id title columns rows">(table.id, table.title, table.columns, [&] {
      out.put_list(table.rows.size());
      for (const std::vector<explain::Cell>& row : table.rows) {
        out.put_list(row.size());
        for (const explain::Cell& cell : row) std::visit(out, cell);
      }
    });
  }
  out.put(Tag::entries, steps.counts.size(), 0);
  for (const auto& [name, total] : steps.counts) {
    out(name);
    out(total);
  }
  out(steps.truncated);
  out.put_list(steps.lines.size());
  for (const explain::Line& line : steps.lines) {
    out.record<"text latex note kind table row blank">(
        line.text, line.latex, line.note, line.kind, line.table, line.row, [&] {
          if (!line.blank) return out.put_null();
          out.record<"start end">(line.blank->start, line.blank->end);
        });
  }
  out(steps.lines_truncated);
}

}  // namespace seminum::bindings
