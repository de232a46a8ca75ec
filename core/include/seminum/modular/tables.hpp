#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The whole ring of residues modulo a small m.
struct ModularTables {
  /// Entry [a][b] is a + b, and a b.
  std::vector<std::vector<std::uint32_t>> addition;
  std::vector<std::vector<std::uint32_t>> multiplication;
  /// The residues that have an inverse, ascending, and their inverses in the same order.
  std::vector<std::uint32_t> units;
  std::vector<std::uint32_t> inverses;
  bool is_field = false;
};

/// For a modulus from 1 to limits::tabulated_modulus.
ModularTables modular_tables(const Integer& modulus);

}  // namespace seminum
