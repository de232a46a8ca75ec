#include "seminum/modular/tables.hpp"

#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("modular_tables") {
  using Words = std::vector<std::uint32_t>;
  const ModularTables tables = modular_tables(10);
  CHECK(tables.addition[7][8] == 5);
  CHECK((tables.multiplication[4] == Words{0, 4, 8, 2, 6, 0, 4, 8, 2, 6}));
  CHECK((tables.units == Words{1, 3, 7, 9}));
  CHECK((tables.inverses == Words{1, 7, 3, 9}));
  CHECK((modular_tables(1).units == Words{0}));
  Words fields;
  for (std::uint32_t m = 1; m < 20; ++m) {
    if (modular_tables(m).is_field) fields.push_back(m);
  }
  CHECK((fields == Words{2, 3, 5, 7, 11, 13, 17, 19}));
  CHECK_FAILS(modular_tables(0), invalid_input, "modulus");
  CHECK_FAILS(modular_tables(1025), limit_exceeded, "1024");
}
