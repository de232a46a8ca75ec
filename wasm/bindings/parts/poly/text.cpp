#include "boundary/expose.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

void poly_parse(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    in.done();
    put_elements(out, ring, f);
  });
}

void poly_format(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const std::vector<Rational> f = take_poly(in, ring);
  const auto style = in.take<poly::Style>();
  const std::string text = poly::format(f, {in.take_text(), style});
  in.done();
  out(text);
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_text) {
  expose<poly_parse, "ring text">("poly.parse");
  expose<poly_format, "ring f style variable">("poly.format");
}

}  // namespace seminum::bindings
