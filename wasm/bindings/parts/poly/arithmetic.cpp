#include "base/fail.hpp"
#include "boundary/expose.hpp"
#include "poly/binary/binary.hpp"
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

void poly_convolve_wide(const Integer& modulus, Arguments& in, Reply& out) {
  if (!WideResidues::holds(modulus)) {
    fail(ErrorCode::invalid_input,
         "{} is more than 2^64, so its residues do not fit a BigUint64Array; use mul", {modulus});
  }
  const std::span<const std::uint64_t> a = in.take_wide_words();
  const std::span<const std::uint64_t> b = in.take_wide_words();
  in.stop_charging();
  const std::vector<std::uint64_t> product = convolve(a, b, WideResidues(modulus));
  out(WideWordArray{product});
}

void poly_convolve(Arguments& in, Reply& out) {
  const Integer modulus = take_modulus(in);
  if (in.peek() == Tag::wide_words) return poly_convolve_wide(modulus, in, out);
  if (modulus > std::int64_t{WordModulus::largest}) {
    fail(ErrorCode::invalid_input,
         "{} is more than 2^32, so its residues do not fit a Uint32Array; use mul{}",
         {modulus, WideResidues::holds(modulus) ? " or a BigUint64Array" : ""});
  }
  const std::span<const std::uint32_t> a = in.take_words();
  const std::span<const std::uint32_t> b = in.take_words();
  in.stop_charging();
  const WordResidues words(modulus.to_uint64());
  const std::vector<std::uint32_t> product = poly::binary::suits(words, std::min(a.size(), b.size()))
                                                 ? poly::binary::convolve(a, b)
                                                 : convolve(a, b, words);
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
