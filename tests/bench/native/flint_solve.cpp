// Reads lines of: n, then the n rows of [A | b]. Answers with the numerator and denominator of each unknown.
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>

#include <string>

#include "serve.hpp"

namespace {

void print_integer(const fmpz_t value) {
  char* digits = fmpz_get_str(nullptr, 10, value);
  std::cout << ' ' << digits;
  flint_free(digits);
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  for (long size = 0; std::cin >> size;) {
    fmpz_mat_t a;
    fmpz_mat_t b;
    fmpq_mat_t x;
    fmpz_mat_init(a, size, size);
    fmpz_mat_init(b, size, 1);
    fmpq_mat_init(x, size, 1);
    std::string digits;
    for (long row = 0; row < size; ++row) {
      for (long column = 0; column <= size; ++column) {
        std::cin >> digits;
        fmpz_set_str(column < size ? fmpz_mat_entry(a, row, column) : fmpz_mat_entry(b, row, 0),
                     digits.c_str(), 10);
      }
    }
    print_time_of([&] { fmpq_mat_solve_fmpz_mat(x, a, b); });
    for (long row = 0; row < size; ++row) {
      print_integer(fmpq_mat_entry_num(x, row, 0));
      print_integer(fmpq_mat_entry_den(x, row, 0));
    }
    std::cout << '\n' << std::flush;
    fmpz_mat_clear(a);
    fmpz_mat_clear(b);
    fmpq_mat_clear(x);
  }
}
