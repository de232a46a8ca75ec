#include "boundary/expose.hpp"
#include "seminum/text/matrix.hpp"
#include "values/matrices.hpp"

namespace seminum::bindings {
namespace {

void put_parsed_entries(Reply& out, const CountingRing& ring, std::span<const Rational> entries) {
  out.put_list(entries.size());
  for (const Rational& entry : entries) put_element(out, ring, ring.from_rational(entry));
}

void put_parsed_rows(Reply& out, const CountingRing& ring, const matrix::Matrix<Rational>& a) {
  out.put_list(a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row) put_parsed_entries(out, ring, a.row(row));
}

void matrix_parse_table(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Table table = matrix::parse_table(in.take_text());
  in.done();
  out.record<"rows skipped">([&] { put_parsed_rows(out, ring, table.rows); }, table.skipped);
}

void matrix_parse_system(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::System system = matrix::parse_system(in.take_text());
  in.done();
  out.record<"A b variables skipped">([&] { put_parsed_rows(out, ring, system.a); },
                                      [&] { put_parsed_entries(out, ring, system.b); }, system.variables,
                                      system.skipped);
}

void matrix_format(Arguments& in, Reply& out) {
  const CountingRing ring = take_dividing_ring(in);
  const matrix::Matrix<Rational> a = take_matrix(in, ring);
  const auto style = in.take<matrix::Style>();
  in.done();
  out(matrix::format(a, style));
}

}  // namespace

EMSCRIPTEN_BINDINGS(matrix_text) {
  expose<matrix_parse_table, "ring text">("matrix.parseTable");
  expose<matrix_parse_system, "ring text">("matrix.parseSystem");
  expose<matrix_format, "ring A style">("matrix.format");
}

}  // namespace seminum::bindings
