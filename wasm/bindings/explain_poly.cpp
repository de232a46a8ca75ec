#include "expose.hpp"
#include "rings.hpp"
#include "seminum/explain/poly.hpp"

namespace seminum::bindings {
namespace {

void put_explained_poly(Reply& out, const CountingRing& ring,
                        const explain::Explained<explain::poly::Poly>& explained) {
  out.put_list(2);
  put_elements(out, ring, explained.result);
  out(explained.steps);
}

void explain_poly_mul(Arguments& in, Reply& out) {
  const CountingRing ring = take_counting_ring(in);
  const auto f = take_poly(in, ring);
  const auto g = take_poly(in, ring);
  const auto algorithm = in.take<poly::MulAlgorithm>();
  in.done();
  put_explained_poly(out, ring, explain::poly::mul(ring, f, g, algorithm));
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain_poly) {
  expose<explain_poly_mul>("explain.poly.mul");
}

}  // namespace seminum::bindings
