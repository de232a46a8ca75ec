#include "seminum/poly/algebra.hpp"
#include "boundary/expose.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

/// The first three take two polynomials.
enum class AlgebraOperation {
  pow_mod,
  inverse_mod,
  resultant,
  discriminant,
  is_irreducible,
  integral,
  cyclotomic
};

template <Ring R>
poly::Poly<R> algebra_result(const R& ring, AlgebraOperation operation, const poly::Poly<R>& f,
                             const Integer& number, const poly::Poly<R>& g) {
  if (operation == AlgebraOperation::pow_mod) return poly::pow_mod(ring, f, number, g);
  if (operation == AlgebraOperation::inverse_mod) return poly::inverse_mod(ring, f, g);
  if (operation == AlgebraOperation::integral) return poly::integral(ring, f);
  return poly::cyclotomic(ring, number);
}

/// One function for all the operations, since each ring adds a copy of it.
[[gnu::noinline]] void apply_algebra_operation(AlgebraOperation operation, Arguments& in, Reply& out) {
  with_ring(in, [&]<Ring R>(const R& ring) {
    const bool is_cyclotomic = operation == AlgebraOperation::cyclotomic;
    const auto f = is_cyclotomic ? poly::Poly<R>() : take_poly(in, ring);
    const Integer number =
        is_cyclotomic || operation == AlgebraOperation::pow_mod ? in.take_integer() : Integer();
    const auto g = operation <= AlgebraOperation::resultant ? take_poly(in, ring) : poly::Poly<R>();
    in.done();
    if (operation == AlgebraOperation::is_irreducible) {
      out(poly::is_irreducible(ring, f));
    } else if (operation == AlgebraOperation::resultant || operation == AlgebraOperation::discriminant) {
      put_element(out, ring,
                  operation == AlgebraOperation::resultant ? poly::resultant(ring, f, g)
                                                           : poly::discriminant(ring, f));
    } else {
      put_elements(out, ring, algebra_result(ring, operation, f, number, g));
    }
  });
}

template <AlgebraOperation operation>
void algebra_operation(Arguments& in, Reply& out) {
  apply_algebra_operation(operation, in, out);
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_modular_algebra) {
  expose<algebra_operation<AlgebraOperation::pow_mod>, "ring f e g">("poly.powMod");
  expose<algebra_operation<AlgebraOperation::inverse_mod>, "ring f g">("poly.inverseMod");
  expose<algebra_operation<AlgebraOperation::resultant>, "ring f g">("poly.resultant");
  expose<algebra_operation<AlgebraOperation::discriminant>, "ring f">("poly.discriminant");
  expose<algebra_operation<AlgebraOperation::is_irreducible>, "ring f">("poly.isIrreducible");
  expose<algebra_operation<AlgebraOperation::integral>, "ring f">("poly.integral");
  expose<algebra_operation<AlgebraOperation::cyclotomic>, "ring n">("poly.cyclotomic");
}

}  // namespace seminum::bindings
