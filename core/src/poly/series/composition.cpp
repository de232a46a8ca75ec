#include "base/tuning.hpp"
#include "poly/series/functions.hpp"
#include "poly/series/newton.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

// Kinoshita and Li's algorithm. f(g) is the term in y^0 of f(1 / y) / (1 - y g(x)). With q = e(x^2) + x
// o(x^2), 1 / q is q(-x) / (e^2 - x^2 o^2), whose denominator has half the terms in x and twice the degree in
// y (Graeffe's step). A polynomial in x and y is laid out as a row for each power of x.

/// The terms in y^(1 - width) to y^0 of f(1 / y) / q, for `rows` powers of x. q has `width + 1` terms a row.
Series kinoshita_li(const SeriesRing& ring, const Series& f, const Series& q, std::size_t rows,
                    std::size_t width) {
  if (rows == 1) {
    const Series reversed_f = ring.regroup(f, {f.size() - 1, ~std::size_t{0}}, {0, 1}, f.size(), 1);
    return ring.mul(reversed_f, series_inverse(ring, q, f.size()), width, f.size() - width);
  }
  const std::size_t half = (rows + 1) / 2;
  // No power of y below those of f(1 / y) ever appears.
  const std::size_t wider = std::min(2 * width, f.size());
  const std::size_t stride = 2 * width + 1;
  const std::size_t size = half * stride;
  const auto part = [&](std::size_t parity) {
    return ring.regroup(q, {parity * (width + 1), 2 * (width + 1)}, {0, stride}, half, width + 1);
  };

  Series next;
  for (std::size_t parity = 0; parity < 2; ++parity) {
    const Series terms = part(parity);
    const Series square = ring.mul(terms, terms, size);
    next = ring.add(
        next, ring.regroup(square, {0, stride}, {parity * (wider + 1), wider + 1}, half - parity, wider + 1),
        parity == 1);
  }
  next = ring.regroup(kinoshita_li(ring, f, next, half, wider), {0, wider}, {0, stride}, half, wider);

  // What spills from a row of these products lands below the terms that are taken from the next.
  Series window;
  for (std::size_t parity = 0; parity < 2; ++parity) {
    const Series product = ring.mul(next, part(parity), size);
    window = ring.add(window,
                      ring.regroup(product, {wider - width, stride}, {parity * width, 2 * width},
                                   (rows + 1 - parity) / 2, width),
                      parity == 1);
  }
  return window;
}

}  // namespace

Series series_compose_horner(const SeriesRing& ring, const Series& f, const Series& g, std::size_t terms) {
  Series value;
  for (std::size_t power = f.size(); power-- > 0;) {
    const Rational coefficient = f.coefficient(power);
    Series next = ring.add(ring.mul(value, g, terms), ring.monomial(coefficient));
    ring.report(SeriesStep::Kind::horner, terms, value, g, next, &coefficient);
    value = std::move(next);
  }
  return value;
}

Series series_compose(const SeriesRing& ring, const Series& f, const Series& g, std::size_t terms) {
  const std::size_t order = g.order(0, terms);
  const Series outer = ring.slice(f, 0, order == 0 ? f.size() : (terms - 1) / order + 1);
  if (outer.size() < tuning::series_compose_by_halves) return series_compose_horner(ring, outer, g, terms);
  if (order == 0 && ring.modulus().is_zero()) {
    // The last step divides by a series with a term for each power of g(0), however few terms are asked for.
    const auto powers = static_cast<double>(outer.size());
    const double bits = powers * powers * constant_term_growth(g);
    if (terms < tuning::series_compose_by_halves && bits > 0 &&
        bits * static_cast<double>(terms) < limits::series_horner_bits)
      return series_compose_horner(ring, outer, g, terms);
    require_room(bits, terms, terms);
  }
  const Series denominator = ring.add(ring.monomial(1), ring.regroup(g, {0, 1}, {1, 2}, terms, 1), true);
  // The inverse within it is no step of the result, so nothing is reported.
  return kinoshita_li(SeriesRing(ring.modulus()), outer, denominator, terms, 1);
}

// Newton's iteration on f(y) = x. By the chain rule 1 / f'(y) is y' as far as y is right, so a step takes one
// composition and no division. The digits that double are those of y / x.
Series series_revert(const SeriesRing& ring, const Series& f, std::size_t terms) {
  if (terms == 1) return {};
  Series y = ring.monomial(reciprocal(f.coefficient(1)), 1);
  ring.report(SeriesStep::Kind::reversion, 2, f, f, y);
  newton_iteration(terms - 1, [&](std::size_t known, std::size_t next) {
    const std::size_t count = next - known;
    const Series image = series_compose(ring, f, y, next + 1);
    const Series step = ring.mul(ring.slice(image, known + 1, count), ring.derivative(y), count);
    Series refined = ring.add(y, ring.slice(step, 0, count, known + 1), true);
    ring.report(SeriesStep::Kind::reversion, next + 1, y, image, refined);
    y = std::move(refined);
  });
  return y;
}

}  // namespace seminum::poly
