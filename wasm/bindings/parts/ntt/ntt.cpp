#include "seminum/poly/ntt.hpp"
#include "boundary/expose.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

void modular_transform(Arguments& in, Reply& out) {
  with_narrowest_ring(take_modulus(in), [&](const auto& ring) {
    const auto values = take_elements(in, ring);
    const auto root = in.take<std::optional<Integer>>();
    const bool inverse = in.take<bool>();
    in.done();
    put_elements(out, ring, inverse ? intt(ring, values, root) : ntt(ring, values, root));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(ntt) {
  expose<modular_transform, "modulus values root inverse">("ntt");
}

}  // namespace seminum::bindings
