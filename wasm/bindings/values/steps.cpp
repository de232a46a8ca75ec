#include "values/steps.hpp"

namespace seminum::bindings {

void put_steps(Reply& out, const explain::Steps& steps) {
  out.put_list(steps.tables.size());
  for (const explain::Table& table : steps.tables) {
    out.record<"title columns rows">(table.title, table.columns, [&] {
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
}

}  // namespace seminum::bindings
