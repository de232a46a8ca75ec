#include "seminum/modular/tables.hpp"

#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum {

ModularTables modular_tables(const Integer& modulus) {
  require_modulus(modulus);
  if (modulus > limits::tabulated_modulus) {
    fail(ErrorCode::limit_exceeded, "tables are given for a modulus of up to {}, but it is {}",
         {limits::tabulated_modulus, modulus});
  }
  const std::uint32_t size = modulus.limbs()[0];
  const WordModulus ring(size);
  using Table = std::vector<std::vector<std::uint32_t>>;
  ModularTables tables{Table(size), Table(size), {}, {}};
  for (std::uint32_t a = 0; a < size; ++a) {
    for (std::uint32_t b = 0; b < size; ++b) {
      const std::uint32_t sum = ring.add(a, b);
      const std::uint32_t product = ring.mul(a, b);
      tables.addition[a].push_back(sum);
      tables.multiplication[a].push_back(product);
      if (product != 1 % size) continue;
      tables.units.push_back(a);
      tables.inverses.push_back(b);
    }
  }
  tables.is_field = tables.units.size() + 1 == size;
  return tables;
}

}  // namespace seminum
