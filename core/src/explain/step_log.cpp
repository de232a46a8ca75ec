#include "explain/step_log.hpp"

#include "seminum/base/limits.hpp"
#include "seminum/text/latex.hpp"

namespace seminum::explain {

StepLog::StepLog() = default;
StepLog::~StepLog() = default;

std::size_t StepLog::table(const char* id, std::string_view title,
                           std::initializer_list<const char*> columns) {
  leave_row();
  Table& started = steps_.tables.emplace_back();
  started.id = id;
  started.title = title;
  for (const char* name : columns) column(name);
  return steps_.tables.size() - 1;
}

void StepLog::column(std::string_view name) {
  steps_.tables.back().columns.emplace_back(name);
}

void StepLog::row(std::initializer_list<CellSource> cells) {
  row(steps_.tables.size() - 1, {cells.begin(), cells.size()});
}

void StepLog::row(std::size_t table, std::span<const CellSource> cells) {
  leave_row();
  if (!has_room(table)) return;
  std::vector<Cell>& row = steps_.tables[table].rows.emplace_back();
  for (const CellSource& cell : cells) {
    bytes_ += cell.bytes();
    row.push_back(cell.to_cell());
  }
  enter_row(table, steps_.tables[table].rows.size() - 1);
}

void StepLog::enter_row(std::size_t table, std::size_t row) {
  is_in_row_ = table < steps_.tables.size() && row < steps_.tables[table].rows.size();
  current_table_ = table;
  current_row_ = row;
}

void StepLog::line(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
                   std::string_view note) {
  for (const CellSource& value : values) line_bytes_ += value.bytes();
  if (steps_.lines.size() >= limits::step_lines || line_bytes_ > limits::step_line_bytes)
    steps_.lines_truncated = true;
  if (!takes_lines()) return;
  Line& added = steps_.lines.emplace_back();
  fill_line(added, pattern, values);
  added.latex = to_latex(added.text);
  added.note = note;
  added.kind = kind;
  if (!is_in_row_) return;
  added.table = current_table_;
  added.row = current_row_;
}

bool StepLog::is_full() {
  return !has_room(steps_.tables.size() - 1);
}

bool StepLog::has_room(std::size_t table) {
  const bool room = steps_.tables[table].rows.size() < limits::step_rows && bytes_ < limits::step_bytes;
  if (!room) steps_.truncated = true;
  return room;
}

void StepLog::count(const char* name, std::uint64_t amount) {
  for (auto& [counted, total] : steps_.counts) {
    if (counted != name) continue;
    total += amount;
    return;
  }
  steps_.counts.emplace_back(name, amount);
}

void StepLog::count(const OperationCounts& counts) {
  count("additions", counts.additions);
  count("multiplications", counts.multiplications);
  count("divisions", counts.divisions);
}

Steps StepLog::take_steps() {
  return std::move(steps_);
}

void require_explainable(const Integer& value) {
  if (value.bit_length() <= limits::explained_bits) return;
  fail(ErrorCode::limit_exceeded, "steps are given for numbers of up to {} bits, but {} is larger",
       {limits::explained_bits, value});
}

}  // namespace seminum::explain
