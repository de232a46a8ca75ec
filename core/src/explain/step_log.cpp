#include "explain/step_log.hpp"

#include "seminum/base/limits.hpp"

namespace seminum::explain {

Cell CellSource::to_cell() const {
  if (kind_ == Kind::number) return number_;
  if (kind_ == Kind::integer) return *static_cast<const Integer*>(value_);
  if (kind_ == Kind::literal) return std::string(static_cast<const char*>(value_));
  if (kind_ == Kind::string) return *static_cast<const std::string*>(value_);
  const auto& fraction = *static_cast<const Rational*>(value_);
  if (fraction.is_integer()) return fraction.numerator();
  return fraction;
}

std::size_t CellSource::bytes() const {
  constexpr std::size_t overhead = 32;
  if (kind_ == Kind::integer) return overhead + static_cast<const Integer*>(value_)->limbs().size_bytes();
  if (kind_ == Kind::string) return overhead + static_cast<const std::string*>(value_)->size();
  if (kind_ != Kind::rational) return overhead;
  const auto& fraction = *static_cast<const Rational*>(value_);
  return overhead + fraction.numerator().limbs().size_bytes() + fraction.denominator().limbs().size_bytes();
}

StepLog::StepLog() = default;
StepLog::~StepLog() = default;

std::size_t StepLog::table(std::string_view title, std::initializer_list<const char*> columns) {
  steps_.tables.emplace_back().title = title;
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
  if (!has_room(table)) return;
  std::vector<Cell>& row = steps_.tables[table].rows.emplace_back();
  for (const CellSource& cell : cells) {
    bytes_ += cell.bytes();
    row.push_back(cell.to_cell());
  }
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
