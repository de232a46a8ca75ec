#include "expose.hpp"
#include "rings.hpp"
#include "seminum/explain/roots.hpp"

namespace seminum::poly {

// In the namespace of their types, where argument-dependent lookup finds them.

template <class Coefficient>
static void write(bindings::Reply& out, const FactorPower<Coefficient>& power) {
  out(power.factor, power.exponent);
}

template <class Coefficient>
static void write(bindings::Reply& out, const Factorization<Coefficient>& found) {
  out(found.unit, found.factors);
}

static void write(bindings::Reply& out, const ComplexRoot& root) {
  out(root.re, root.im, root.multiplicity);
}

}  // namespace seminum::poly

namespace seminum::bindings {
namespace {

/// Reads a ring and a polynomial. Residues are never narrowed to words here, since these algorithms choose
/// for themselves.
template <class Action>
void with_polynomial(Arguments& in, const Action& action) {
  const auto run_over = [&](const auto& ring) {
    const auto f = take_poly(in, ring);
    in.done();
    action(ring, f);
  };
  const auto kind = in.take<RingKind>();
  if (kind == RingKind::integers) return run_over(Integers{});
  if (kind == RingKind::rationals) return run_over(Rationals{});
  run_over(Residues(in.take_integer()));
}

void poly_roots(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(poly::roots(ring, f)); });
}

void poly_factor(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(poly::factor(ring, f)); });
}

void explain_poly_roots(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(explain::poly::roots(ring, f)); });
}

void explain_poly_factor(Arguments& in, Reply& out) {
  with_polynomial(in, [&](const auto& ring, const auto& f) { out(explain::poly::factor(ring, f)); });
}

template <auto lift>
void poly_hensel_lift(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  const Integer root = in.take_integer();
  const Integer p = in.take_integer();
  const auto k = in.take<std::size_t>();
  in.done();
  out(lift(f, root, p, k));
}

template <auto find>
void poly_complex_roots(Arguments& in, Reply& out) {
  const auto f = take_poly(in, Rationals{});
  in.done();
  out(find(f));
}

}  // namespace

EMSCRIPTEN_BINDINGS(poly_roots) {
  expose<poly_roots>("poly.roots");
  expose<poly_factor>("poly.factor");
  expose<poly_hensel_lift<poly::hensel_lift>>("poly.henselLift");
  expose<poly_complex_roots<poly::complex_roots>>("poly.complexRoots");
  expose<explain_poly_roots>("explain.poly.roots");
  expose<explain_poly_factor>("explain.poly.factor");
  expose<poly_hensel_lift<explain::poly::hensel_lift>>("explain.poly.henselLift");
  expose<poly_complex_roots<explain::poly::complex_roots>>("explain.poly.complexRoots");
}

}  // namespace seminum::bindings
