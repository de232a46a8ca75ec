#include "explain/poly/poly_field.hpp"

#include "ring/dividing_ring.hpp"

namespace seminum::explain::poly {

FieldSteps::FieldSteps(const CountingRing& ring) : given(ring), ring(dividing_ring(ring)) {}

FieldSteps::~FieldSteps() = default;

Poly FieldSteps::take(const Poly& f) const {
  require_explainable(f, ring.characteristic());
  return seminum::poly::from_rationals(given, f);
}

void FieldSteps::line(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
                      std::string_view note) {
  log_ring_line(log, ring.characteristic(), kind, pattern, values, note);
}

std::string FieldSteps::text(std::span<const Rational> f) const {
  return log.takes_lines() ? poly_text(f) : std::string();
}

Steps FieldSteps::finish() {
  log.count(ring.counts());
  return log.finish(0).steps;
}

Explained<Poly> FieldSteps::finish(const Poly& result) {
  return {seminum::poly::from_rationals(given, result), finish()};
}

}  // namespace seminum::explain::poly
