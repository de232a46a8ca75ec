#pragma once

#include "boundary/arguments.hpp"
#include "boundary/reply.hpp"
#include "ring/narrowest.hpp"
#include "ring/residue_count.hpp"
#include "seminum/poly/poly.hpp"
#include "seminum/ring/counting_ring.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::bindings {

/// `Request.ring` writes one of these, or a modulus.
enum class ExactRing { integers, rationals };

/// Refuses one below 1.
Integer take_modulus(Arguments& in);

/// Reads a ring and calls `action` with it, as the fastest type that can hold it.
template <class Action>
void with_ring(Arguments& in, const Action& action) {
  if (in.peek() != Tag::text) return with_narrowest_ring(take_modulus(in), action);
  if (in.take<ExactRing>() == ExactRing::integers) return action(Integers{});
  action(Rationals{});
}

CountingRing take_counting_ring(Arguments& in);

template <Ring R>
Element<R> take_element(Arguments& in, const R& ring) {
  if (in.peek() == Tag::text || in.peek() == Tag::rational) return ring.from_rational(in.take_rational());
  if constexpr (std::is_same_v<R, Integers>) return in.take_integer();
  return ring.from_integer(in.take_integer());
}

template <Ring R>
std::vector<Element<R>> take_elements(Arguments& in, const R& ring) {
  std::vector<Element<R>> elements(in.begin_list());
  if constexpr (std::is_same_v<R, Residues> || std::is_same_v<R, CountingRing>)
    require_residue_count(elements.size(), ring.characteristic());
  for (std::size_t index = 0; index < elements.size(); ++index) {
    const std::span<Element<R>> rest(elements.data() + index, elements.size() - index);
    if constexpr (MachineRing<R>) index += in.take_word_residues(rest, ring);
    if constexpr (std::is_same_v<R, Integers>) index += in.take_word_integers(rest);
    if (index < elements.size()) elements[index] = take_element(in, ring);
  }
  in.end_list();
  return elements;
}

/// A list of coefficients, or text.
template <Ring R>
poly::Poly<R> take_poly(Arguments& in, const R& ring) {
  if (in.peek() == Tag::text) return poly::parse(ring, in.take_text());
  poly::Poly<R> f = take_elements(in, ring);
  poly::trim(ring, f);
  return f;
}

template <Ring R>
std::vector<poly::Poly<R>> take_polys(Arguments& in, const R& ring) {
  std::vector<poly::Poly<R>> polynomials(in.begin_list());
  for (poly::Poly<R>& f : polynomials) f = take_poly(in, ring);
  in.end_list();
  return polynomials;
}

/// Elements arrive as `Rational` from the rationals and as `bigint` from every other ring.
template <Ring R>
void put_element(Reply& out, const R& ring, const Element<R>& element) {
  if constexpr (MachineRing<R>) {
    out.put_word(element);
  } else if constexpr (std::is_same_v<R, CountingRing>) {
    if (ring.is_integers() || !ring.characteristic().is_zero()) return out(element.numerator());
    out(element);
  } else {
    out(element);
  }
}

template <Ring R>
void put_elements(Reply& out, const R& ring, const std::vector<Element<R>>& elements) {
  if constexpr (std::is_same_v<R, WordResidues>) {
    out(ResidueList{elements});
  } else if constexpr (std::is_same_v<R, WideResidues>) {
    out(WideResidueList{elements});
  } else {
    out.put_list(elements.size());
    for (const Element<R>& element : elements) put_element(out, ring, element);
  }
}

/// Elements as a field of a record.
template <Ring R>
struct ElementsOf {
  const R& ring;
  const std::vector<Element<R>>& elements;
};

template <Ring R>
ElementsOf<R> elements_of(const R& ring, const std::vector<Element<R>>& elements) {
  return {ring, elements};
}

template <Ring R>
void write(Reply& out, const ElementsOf<R>& field) {
  put_elements(out, field.ring, field.elements);
}

}  // namespace seminum::bindings
