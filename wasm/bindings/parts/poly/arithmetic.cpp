#include "base/fail.hpp"
#include "boundary/expose.hpp"
#include "seminum/poly/multiply.hpp"
#include "seminum/transform/convolve.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

template <bool subtract>
void poly_add(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    const auto g = take_poly(in, ring);
    in.done();
    put_elements(out, ring, subtract ? poly::sub(ring, f, g) : poly::add(ring, f, g));
  });
}

void poly_mul(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    const auto g = take_poly(in, ring);
    const auto algorithm = in.take<poly::MulAlgorithm>();
    in.done();
    put_elements(out, ring, poly::mul(ring, f, f == g ? f : g, algorithm));
  });
}

void poly_pow(Arguments& in, Reply& out) {
  with_ring(in, [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    const Integer exponent = in.take_integer();
    in.done();
    put_elements(out, ring, poly::pow(ring, f, exponent));
  });
}

void poly_convolve(Arguments& in, Reply& out) {
  const Residues ring(in.take_integer());
  if (ring.characteristic() > std::int64_t{WordModulus::largest}) {
    fail(ErrorCode::invalid_input, "{} is more than 2^32, so its residues do not fit a Uint32Array; use mul",
         {ring.characteristic()});
  }
  const std::span<const std::uint32_t> a = in.take_words();
  const std::span<const std::uint32_t> b = in.take_words();
  in.stop_charging();
  const std::vector<std::uint32_t> product = convolve(a, b, WordModulus(ring.characteristic().to_uint64()));
  out(WordArray{product});
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_arithmetic) {
  expose<poly_add<false>, "ring f g">("poly.add");
  expose<poly_add<true>, "ring f g">("poly.sub");
  expose<poly_mul, "ring f g algorithm">("poly.mul");
  expose<poly_pow, "ring f e">("poly.pow");
  expose<poly_convolve, "m a b">("poly.convolve");
}

}  // namespace seminum::bindings
