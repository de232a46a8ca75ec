// Reads lines of: operation, modulus, then two polynomials, each as its length and its coefficients.
#include <NTL/lzz_pX.h>
#include <NTL/lzz_pXFactoring.h>

#include <string>

#include "serve.hpp"

namespace {

NTL::zz_pX read_polynomial() {
  long length = 0;
  std::cin >> length;
  NTL::zz_pX f;
  f.SetLength(length);
  for (long power = 0; power < length; ++power) std::cin >> f[power];
  f.normalize();
  return f;
}

void print(const NTL::vec_zz_p& values) {
  for (const NTL::zz_p& value : values) std::cout << ' ' << value;
}

/// NTL at its best: one transform where the prime allows it, in place of two.
void use_modulus(long modulus) {
  if (modulus == 998244353) {
    NTL::zz_p::UserFFTInit(modulus);
  } else {
    NTL::zz_p::init(modulus);
  }
}

NTL::vec_zz_p roots_of(NTL::zz_pX f) {
  NTL::MakeMonic(f);
  const NTL::zz_pX x(NTL::INIT_MONO, 1);
  return NTL::FindRoots(NTL::GCD(f, NTL::PowerXMod(NTL::zz_p::modulus(), NTL::zz_pXModulus(f)) - x));
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  std::string operation;
  long modulus = 0;
  while (std::cin >> operation >> modulus) {
    use_modulus(modulus);
    const NTL::zz_pX f = read_polynomial();
    const NTL::zz_pX g = read_polynomial();
    NTL::zz_pX first;
    NTL::zz_pX second;
    if (operation == "mul") print_time_of([&] { NTL::mul(first, f, g); });
    if (operation == "divRem") print_time_of([&] { NTL::DivRem(first, second, f, g); });
    if (operation == "roots") print_time_of([&] { first.rep = roots_of(f); });
    print(first.rep);
    print(second.rep);
    std::cout << '\n' << std::flush;
  }
}
