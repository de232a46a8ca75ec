#pragma once

#include "boundary/reply.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::bindings {

inline void put_residue_rows(Reply& out, const std::vector<std::vector<std::uint32_t>>& rows) {
  out.put_list(rows.size());
  for (const auto& row : rows) out(ResidueList{row});
}

inline void write(Reply& out, const Bezout& bezout) {
  out.record<"g x y">(bezout.g, bezout.x, bezout.y);
}

inline void write(Reply& out, const Division& division) {
  out.record<"quotient remainder">(division.quotient, division.remainder);
}

inline void write(Reply& out, const Congruence& congruence) {
  out.record<"value modulus">(congruence.value, congruence.modulus);
}

inline void write(Reply& out, const DiophantineSolutions& solutions) {
  out.record<"x y dx dy">(solutions.x, solutions.y, solutions.dx, solutions.dy);
}

}  // namespace seminum::bindings
