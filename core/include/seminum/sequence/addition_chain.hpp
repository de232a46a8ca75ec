#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

struct AdditionChain {
  /// Ascends from 1 to n. Each term is the one before it plus an earlier one, or plus itself.
  std::vector<Integer> chain;
  /// Whether no shorter chain exists. False means unknown.
  bool optimal = false;
};

/// For n >= 1: a shortest chain up to n = 12508, and beyond that one no longer than the binary method's.
AdditionChain addition_chain(const Integer& n);

}  // namespace seminum
