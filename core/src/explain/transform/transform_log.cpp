#include "explain/transform/transform_log.hpp"

#include "explain/transform/transform_steps.hpp"

namespace seminum::explain {
namespace {

/// What transform_steps.hpp needs for residues.
struct ResidueSteps {
  using Value = Rational;

  static std::string text(const Rational& value) { return value.to_string(); }
  static bool is_exact(const Rational& /*value*/) { return true; }

  void line(bool /*is_exact*/, const char* kind, const char* pattern,
            std::initializer_list<CellSource> values, std::string_view note) const {
    log_ring_line(log, arithmetic.characteristic(), kind, pattern, values, note);
  }

  void row(std::size_t table, std::initializer_list<std::size_t> places,
           std::initializer_list<const Rational*> values) const {
    CellSource cells[] = {0, 0, 0, 0, 0, 0, 0, 0, 0};
    std::size_t count = 0;
    for (const std::size_t place : places) cells[count++] = place;
    for (const Rational* value : values) cells[count++] = *value;
    log.row(table, {cells, count});
  }

  StepLog& log;
  const CountingRing& arithmetic;
};

}  // namespace

std::size_t start_butterfly_table(StepLog& log, const char* id, const char* title) {
  return log.table(id, title, {"stage", "top", "bottom", "k", "w^k", "a", "b", "a + w^k b", "a - w^k b"});
}

std::size_t start_sum_table(StepLog& log, const char* id, const char* title) {
  return log.table(id, title, {"output", "input", "k", "w^k", "a", "sum of w^k a"});
}

void log_modular_transform(StepLog& log, const char* title, const CountingRing& ring,
                           std::span<Rational> values, std::span<const Rational> powers, const char* id,
                           bool is_inverse) {
  const ResidueSteps steps{log, ring};
  if (std::has_single_bit(values.size())) {
    log_butterflies(steps, start_butterfly_table(log, id, title), values, powers.data());
  } else {
    log_sums(steps, start_sum_table(log, id, title), values, powers.data(), is_inverse ? "s_{}" : "y_{}");
  }
}

std::string residue_list_text(StepLog& log, const CountingRing& ring, std::span<const Rational> values) {
  return list_of_values(ResidueSteps{log, ring}, values);
}

std::size_t written_powers(std::size_t length, bool by_halves) {
  constexpr std::size_t most_written = 16;
  const std::size_t needed = by_halves ? length / 2 + 1 : length;
  return needed <= most_written + 1 ? needed : 0;
}

std::vector<Rational> root_powers(const Integer& root, std::size_t count, const Integer& modulus) {
  const CountingRing ring = CountingRing::residues(modulus);
  std::vector<Rational> powers(count);
  for (std::size_t index = 0; index < count; ++index)
    powers[index] = index == 0 ? ring.one() : ring.mul(powers[index - 1], root);
  return powers;
}

}  // namespace seminum::explain
